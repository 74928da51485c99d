// Builds a .vsix for this platform, with the server inside.
//
//   npm run package [-- --out FILE]

import { execFileSync } from "node:child_process";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import * as esbuild from "esbuild";
import { grammars } from "../grammar";
import { bundledServer } from "../src/executable";

const extensionRoot = path.resolve(__dirname, "..");
const repositoryRoot = path.resolve(extensionRoot, "../..");
const dist = path.join(extensionRoot, "dist");
const target = `${process.platform}-${process.arch}`;

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { out: { type: "string", default: `sorrel-${target}.vsix` } } });

  buildServer();
  await fs.rm(dist, { recursive: true, force: true });
  await bundleClient();
  await writeGrammars();
  await createVSIX({
    cwd: extensionRoot,
    packagePath: path.resolve(values.out),
    target,
    dependencies: false, // They are in the bundle.
    allowMissingRepository: true,
    skipLicense: true,
  });
}

function buildServer(): void {
  const output = path.join(extensionRoot, bundledServer);
  execFileSync("go", ["build", "-ldflags=-s -w", "-o", output, "."], { cwd: repositoryRoot, stdio: "inherit" });
}

async function bundleClient(): Promise<void> {
  await esbuild.build({
    entryPoints: [path.join(extensionRoot, "src/extension.ts")],
    outdir: dist,
    bundle: true,
    minify: true,
    keepNames: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
  });
}

async function writeGrammars(): Promise<void> {
  for (const grammar of grammars) {
    await fs.writeFile(path.join(dist, `${grammar.scopeName}.json`), JSON.stringify(grammar));
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
