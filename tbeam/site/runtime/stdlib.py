"""Which parts of Python's standard library the site leaves out."""

import re

# Only what has no use in a browser tab. Some unlikely modules must stay: pyparsing imports unittest,
# openpyxl and fontTools need xml, and segno tries the East Asian encodings.
_TERMINAL = "_pyrepl antigravity cmd getpass optparse pty pydoc rlcompleter this tty __hello__ __phello__"
_DEVELOPMENT = """bdb cProfile compileall doctest modulefinder pdb pickletools profile pstats pyclbr tabnanny
    trace zipapp"""
_NETWORK = "ftplib http.cookiejar http.server imaplib mailbox poplib smtplib socketserver wsgiref xmlrpc"
_PROCESSES = "concurrent.futures.process concurrent.interpreters multiprocessing"
_STORAGE = "shelve sqlite3 wave"
_DUPLICATES_OF_C = "_pydatetime _pyio"
_LEFT_OUT = f"{_TERMINAL} {_DEVELOPMENT} {_NETWORK} {_PROCESSES} {_STORAGE} {_DUPLICATES_OF_C}".split()

# DOS and mainframe code pages, but for zipfile's 437.
_OLD_CODE_PAGE = re.compile(r"encodings\.cp(037|273|424|500|7\d\d|8[5-7]\d|1006|1026|1125|1140)")


def is_left_out(module: str) -> bool:
    """Whether a module, such as `http.server`, cannot be imported in the browser."""
    return bool(_OLD_CODE_PAGE.fullmatch(module)) or any(
        module == name or module.startswith(f"{name}.") for name in _LEFT_OUT
    )
