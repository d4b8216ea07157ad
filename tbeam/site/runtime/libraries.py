"""The pure-Python libraries that the page loads on need, with `tbeam.app.browser.background.load_library`."""

# Each library's wheels, its dependencies included, with their SHA-256.
LIBRARIES = {
    "openpyxl": {
        "openpyxl-3.1.5-py2.py3-none-any.whl": (
            "5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2"
        ),
        "et_xmlfile-2.0.0-py3-none-any.whl": (
            "7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa"
        ),
    },
    "segno": {
        "segno-1.6.6-py3-none-any.whl": "28c7d081ed0cf935e0411293a465efd4d500704072cdb039778a2ab8736190c7",
    },
}


def archive_name(library: str) -> str:
    """The library's file in the runtime's folder."""
    return f"library-{library}.zip"
