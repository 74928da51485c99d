// Covers all the TypeScript and JavaScript in the repository: `npm run lint`
// runs it from the root.

import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const treeSitterGlobals = [
  "alias", "blank", "choice", "field", "grammar", "optional", "prec",
  "repeat", "repeat1", "reserved", "seq", "sym", "token",
];

export default defineConfig(
  globalIgnores(["**/dist/"]),
  js.configs.recommended,
  {
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  {
    files: ["**/*.{ts,mts,cts}"],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["describe", "it"] }] },
      ],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["syntax/grammar/**/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: Object.fromEntries(treeSitterGlobals.map((name) => [name, "readonly"])),
    },
    rules: {
      "no-redeclare": ["error", { builtinGlobals: false }],
      // A rule that names no other rule takes `_` instead of `$`.
      "no-unused-vars": ["error", { argsIgnorePattern: "^_$" }],
    },
  },
);
