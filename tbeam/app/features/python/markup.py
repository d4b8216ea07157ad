"""A problem as a call in Python."""

from tbeam.inputs.problem import Problem


def python_call(problem: Problem) -> str:
    arguments = [f"    {key}={_literal(value)},\n" for key, value in problem.to_dict().items() if key != "v"]
    return f"import tbeam\n\nsolution = tbeam.solve(\n{''.join(arguments)})\nprint(solution)\n"


def _literal(value: object) -> str:
    text = repr(value)
    return f'"{text[1:-1]}"' if text[0] == "'" and '"' not in text else text
