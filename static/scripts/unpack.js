// Reads what `packed` in tbeam/site/files.py writes. The browser does this far sooner than Python's zipimport.

const ENTRY = 0x04034b50;
const HEADER_BYTES = 30;

/** The files of a response that is a gzipped, otherwise uncompressed zip, as [path, bytes]. */
export async function unpack(response) {
  const buffer = await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const view = new DataView(buffer);
  const decoder = new TextDecoder();
  const files = [];
  for (let at = 0; view.getUint32(at, true) === ENTRY; ) {
    const name = new Uint8Array(buffer, at + HEADER_BYTES, view.getUint16(at + 26, true));
    const content = new Uint8Array(buffer, name.byteOffset + name.length, view.getUint32(at + 18, true));
    files.push([decoder.decode(name), content]);
    at = content.byteOffset + content.length;
  }
  return files;
}

/** Writes such files under a folder of Emscripten's file system, without copying them. */
export function writeFiles(FS, folder, files) {
  const paths = files.map(([name]) => `${folder}/${name}`);
  for (const parent of new Set(paths.map((path) => path.slice(0, path.lastIndexOf("/"))))) FS.mkdirTree(parent);
  files.forEach(([, content], index) => FS.writeFile(paths[index], content, { canOwn: true }));
}
