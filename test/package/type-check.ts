import { basename, join } from 'node:path';
import ts from 'typescript';

/** Type-checks a project by its tsconfig.json. Returns the names of its files, and the errors as tsc prints them. */
export function typeCheck(root: string): { files: string[]; errors: string } {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);

  // Our own declarations are checked too, where skipLibCheck would let a missing type become `any` in silence.
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!hudframe\/)/.test(fileName));
  const diagnostics = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file));

  return {
    files: fileNames.map((file) => basename(file)),
    errors: ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)),
  };
}
