import type { Help } from "../help.js";

export const help: Help = {
  why: "No shell variable can hold a NUL byte portably. bash and dash drop it, ksh93 and yash cut the value at it, and zsh keeps it. Hiding bash's warning with `2>/dev/null` does not save the NUL.",
  severity: "error",
  wrong: ["model=$(cat /proc/device-tree/model)"],
  right: ["model=$(LC_ALL=C tr -d '\\000' </proc/device-tree/model)"],
  fix: "The repair depends on what the NULs are for. Delete a NUL that only ends a string. Where NULs separate the items of a list, pipe the list to `xargs -0`. Keep binary data in a pipe or a temporary file, or encode it with `od` or `base64` first.",
  notes: [
    "At `$(…)`, it is enough that a NUL arrives. At `read`, a NUL from a sample input is reported only if it changes what the script does. A script that is only for zsh may hold NULs.",
  ],
  isMootForText: true,
  examples: {
    input: {
      severity: "error",
      wrong: 'data=$(cat); printf %s "$data" | cksum',
      right: "cksum",
      readsStdin: true,
    },
    producer: {
      severity: "error",
      wrong: "files=$(git ls-files -z)",
      right: "git ls-files -z | xargs -0 wc",
    },
    word: {
      severity: "error",
      wrong: "grep -c $'\\0' data",
      right: "grep -acP '\\x00' data",
    },
    unread: {
      severity: "error",
      wrong: "read -rd '' -a words </proc/1/cmdline",
      right: "mapfile -d '' words </proc/1/cmdline",
    },
    "binary-file": {
      severity: "warning",
      wrong: "cert=$(cat ca.der)",
      right: "cert=$(base64 <ca.der)",
    },
    "byte-range": {
      severity: "warning",
      wrong: 'head=$(head -c 16 "$2"); printf %s "$head" | cksum',
      right: 'head -c 16 "$2" | cksum',
    },
    decoded: {
      severity: "warning",
      wrong: 'iv=$(xxd -r -p "$2"); printf %s "$iv" | sha256sum',
      right: 'xxd -r -p "$2" | sha256sum',
    },
    contents: {
      severity: "warning",
      wrong: 'page=$(curl -s "$2"); printf %s "$page" | sha256sum',
      right: 'curl -s "$2" | sha256sum',
    },
    cleaned: {
      severity: "warning",
      wrong: 'reply=$(nc -U "$2"); echo "$reply" | tr -cd \'[:print:]\'',
      right: "nc -U \"$2\" | tr -cd '[:print:]'",
    },
  },
};
