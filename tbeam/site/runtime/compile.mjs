// Compiles Python sources with the browser's own Python, since bytecode differs between versions.
// Usage: node compile.mjs PYODIDE_FOLDER STDLIB_ZIP OPTIMIZE SOURCES_ZIP RESULT_ZIP
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const COMPILE = `
import importlib.util, marshal, warnings, zipfile

def compile_all(optimize):
    warnings.simplefilter("ignore")
    with zipfile.ZipFile("sources.zip") as sources, zipfile.ZipFile("result.zip", "w") as result:
        for name in sources.namelist():
            source = sources.read(name)
            try:
                code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
            except SyntaxError as error:
                return f"{name}, line {error.lineno}: {error.msg}"
            # Flags 1: hash-based and unchecked (PEP 552), so it holds no date and needs no source.
            header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + importlib.util.source_hash(source)
            result.writestr(name + "c", header + marshal.dumps(code))

compile_all
`;

const [folder, stdLibURL, optimize, sources, result] = process.argv.slice(2);
try {
  const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
  const pyodide = await loadPyodide({ indexURL: folder, stdLibURL, env: { PYTHONHASHSEED: "0" } });
  pyodide.FS.writeFile("sources.zip", readFileSync(sources));
  const mistake = pyodide.runPython(COMPILE)(Number(optimize));
  if (mistake) throw new Error(mistake);
  writeFileSync(result, pyodide.FS.readFile("result.zip"));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
