import { describe } from "vitest";
import { bash } from "../support/repository.js";
import { judgeFindings } from "./support.js";

const WARNING = " # [warning mangled-text/secret]";
const asks = (name, mark = "", user = "root") =>
  [`${name}() {`, `  read -s password${mark}`, `  login ${user} "$password"`, "}"].join("\n");

describe("a function that a script shares with another file", () => {
  judgeFindings({
    "is reported in the library alone": {
      script: bash(asks("ask_a")),
      files: { "lib.bash": `# Asks.\n${asks("ask_a", WARNING)}\n` },
    },
    "is reported in both where it differs": {
      script: bash(asks("ask_b", WARNING, "admin")),
      files: { "lib.bash": `${asks("ask_b", WARNING)}\n` },
    },
    "is reported in both where the other is a script too": {
      script: bash(asks("ask_c", WARNING)),
      files: { "other.sh": bash(asks("ask_c", WARNING)) },
    },
    "stays an error where the bytes are certain": {
      script: bash("list_d() { files=$(git ls-files -z); } # [error nul-byte/producer]"),
      files: { "lib.bash": "list_d() { files=$(git ls-files -z); } # [error nul-byte/producer]\n" },
    },
  });
});
