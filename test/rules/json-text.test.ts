import { describe } from "vitest";
import { gatedFor, judgeFindings } from "./support.js";

const WARNING = " # [warning escape/value]";
const parsed = (source, filter, mark = "") => gatedFor("sh", `json=$(${source})`, `echo "$json" | jq ${filter}${mark}`);

describe("JSON that goes through echo", () => {
  judgeFindings({
    "from a fixed address, for a number": parsed("curl -s https://example.invalid/weather", ".main.temp"),
    "from a fixed address, only to be validated": parsed("curl -s https://example.invalid/weather", "-e ."),
    "from a fixed address, for free text": parsed("curl -s https://example.invalid/weather", "-r .summary", WARNING),
    "for a count of messages": parsed("curl -s https://example.invalid/unread", ".message_count"),
    "for a field beside free text": parsed(
      "curl -s https://example.invalid/list",
      `'.[] | select(.title == "a") | .version'`,
    ),
    "about a release, which has notes": parsed("curl -s https://example.invalid/releases/latest", ".tag", WARNING),
    "that is attached to a release": parsed("curl -s https://example.invalid/releases/download/1/a.json", ".tag"),
    "from an address that the user gives": parsed('curl -s "$2"', ".a", WARNING),
    "from a fixed address, with the user's word in it": parsed('curl -s "https://example.invalid/city/$2"', ".a"),
    "that lists what the user searches for": parsed(
      'curl -s "https://example.invalid/find/$2"',
      "'.hits[].a'",
      WARNING,
    ),
    "that lists something fixed": parsed("curl -s https://example.invalid/stops", "'.hits[].a'"),
    "that jq took from a fixed address": parsed("curl -s https://example.invalid/stops | jq '.[0]'", ".track"),
    "that jq took from pull requests": parsed("gh api repos/a/b/pulls | jq '.[0]'", ".number", WARNING),
    "that jq took from a file": parsed("jq .params <request.json", ".name", WARNING),
    "from an unfamiliar program": parsed("tool list", ".name"),
    "from one that the user tells what to get": parsed('tool show "$2"', ".name", WARNING),
    "that is decrypted": parsed("gpg -d vault.gpg", ".login", WARNING),
    "from a setting": gatedFor("sh", `echo "$PARAMETERS" | jq .name${WARNING}`),
  });
});
