// Puts the watcher into a running Pyodide.

/**
 * @param {import('pyodide').PyodideInterface} pyodide
 * @param {Record<string, string>} files The sources of `watcher/`, by name.
 * @returns {(request: string) => string}
 */
export function installWatcher(pyodide, files) {
  const { FS } = pyodide;
  FS.mkdirTree('/opt/watcher');
  for (const [name, source] of Object.entries(files)) FS.writeFile(`/opt/watcher/${name}`, source);
  return pyodide.runPython(
    "import sys; sys.path.append('/opt'); from watcher.requests import answer; answer",
  );
}
