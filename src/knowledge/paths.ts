import type { Row } from "./row.js";

// What a path says of a file. `*` in the tested path stands for a part that is not known.

interface PathRow extends Row {
  readonly path: RegExp;
}

// biome-ignore format: a row a line
export const PATHS = {
  stdin: { path: /^(-|\/dev\/stdin|\/dev\/fd\/0)$/, example: "/dev/fd/0", counter: "/dev/fd/3" },
  /** What is written there is not what is read back. */
  kernel: { path: /^\/(proc|sys|dev)\//, example: "/sys/power/state", counter: "/etc/sysctl.conf" },
  /** What is written there is shown to a person, or to nobody. */
  screen: { path: /^\/dev\/(null|stderr|tty|console|kmsg|fd\/2)/, example: "/dev/tty1", counter: "/dev/sda" },
  /** Whole lines of text, unless a producer's row says otherwise. */
  systemText: { path: /^\/(proc|sys)\/|^\/dev\/null$|^\/etc\/(passwd|group|g?shadow|mtab|adjtime|resolv\.conf|sub[ug]id|shells|(\w+[-_])?release|\w+[-_]version)$/, example: "/etc/passwd", counter: "/etc/hosts" },
  settings: { path: /^\*?\/etc\/((default|sysconfig|.*\.d)\/[^/]+|[^/*][^/]*)$|(^|\/)\.config\/|(^|\/)\.[\w.-]+$|\.list$/, example: "*/.npmrc", counter: "/etc/app/state/clients" },
  /** OpenSSH refuses a private key that lacks its final newline. */
  privateKey: { path: /(^|\/)(id_(rsa|dsa|ecdsa|ed25519)\w*|\.ssh\/(\*|[\w-]*key))$/, example: "*/.ssh/id_ed25519", counter: "*/.ssh/id_rsa.pub" },
  patch: { path: /\.(patch|diff)$/, example: "*/fix.patch", counter: "patch.log" },
  /** Lists that people add a line to by hand, in any editor. */
  typedList: { path: /(^|\/)(\.env(\.[\w.]+)?|\.\w*ignore|requirements[\w-]*\.txt|\.tool-versions|\.npmrc)$/, example: "app/.env.local", counter: "build.env" },
  /** One of many such files: for each user or each domain, say. */
  record: { path: /^(?!.*(\.d|\.config)\/)(?:.*\/\*\.[\w.]+$|.*[\w*]\/\*\/)/, example: "*/dns/*.conf", counter: "/etc/app.d/*.conf" },
  keptByPrograms: { path: /^\/(run|usr\/(?!local\/etc))|\/(var|data|db|state|\.?cache|te?mp|tmp\w+)\/|\.git\//, example: "/var/lib/dpkg/status", counter: "/usr/local/etc/app" },
  text: { path: /\.(txt|md|rst|json|ya?ml|toml|ini|conf|cfg|properties|env|xml|html|csv|tsv|list|log|pid|pem|crt|pub|asc|sh|bash|c|h|py|js|rb|go|mod|spec|sha\d*|md5)$|^\/etc\/[\w.-]+$/i, example: "*/values.yaml", counter: "*/yaml" },
  /** The runner takes each line of these as it stands, and a path on Windows has backslashes. */
  runner: { path: /^\$GITHUB_(ENV|OUTPUT|PATH|STATE)$/, example: "$GITHUB_PATH", counter: "$GITHUB_WORKSPACE" },
  /** In a tree of files that is laid over the root of a system which the repository builds. */
  systemImage: { path: /(^|\/)[\w-]*(overlay|rootfs|skeleton)\/(etc|usr|s?bin|lib)\//, example: "board/rootfs_overlay/etc/init.d/S01", counter: "overlay/build.sh" },
  completion: { path: /(^|[/._-])completions?([/._-]|$)/, example: "lib/hub.completion.bash", counter: "bin/complete-order" },
  gitHook: { path: /(^|\/)(pre-push|(pre|post)-receive|post-rewrite|reference-transaction)(\.(sample|sh|bash))?$/, example: "hooks/pre-push", counter: "hooks/pre-commit" },
  test: { path: /(^|\/)(test[\w-]*|[\w-]+[-_]tests?|specs?|t|__tests__|fixtures|regress|e2e|mocks|stubs)\/|(^|\/)tests?([-_][^/]*|\.(sh|bash))$|[-_.](tests?|spec)\.\w+$/, example: "lib/parse_test.sh", counter: "bin/latest.sh" },
  /** Keys and credentials, wherever they lie. */
  secret: { path: /(^|\/)(\.env(rc)?([.-][\w.-]+)?|\.(netrc|npmrc|pypirc|pgpass|htpasswd|git-credentials)|id_(rsa|dsa|ecdsa|ed25519)\w*)$|\.(env|pem|key|p8|p12|pfx|jks|keystore|kdbx|ovpn|tfvars|tfstate(\.backup)?)$|(^|[/._-])(secrets?|credentials?|passw(or)?ds?|pass|tokens?|keys?|kubeconfig)(\.(txt|sh|json|ya?ml|toml|ini|conf))?$|(^|\/)(\.?(secrets?|credentials|keys|private)|\.(ssh|aws|gnupg|kube|docker|azure))\//i, example: "deploy/api_token.txt", counter: "lexer/token.o" },
  /** What people fill in for their own machine. */
  localSettings: { path: /(^|\/)\.[^/]+$|\.(conf|cfg|cnf|ini|toml|ya?ml|json|properties|xml|local)$|(^|[/._-])(config|settings|local|env|vars)(\.(sh|bash|mk|py|php|rb))?$/i, example: "config/database.yml", counter: "src/config.o" },
  buildOutput: { path: /(^|\/)[._]?(build|dist|out|output|target|obj|gen|generated|coverage|next|venv)([-_][\w.-]+)?\//i, example: "build-debug/manifest.json", counter: "builders/prod.json" },
  vendored: { path: /(^|\/)(vendor(ed)?|third[-_]?party|3rd[-_]?party|deps|node_modules|extern(als?)?\/[^/]+-\d+\.[\d.]+)\//i, example: "src/external/zlib-1.3.1/configure", counter: "external/plugins/deps.sh" },
} satisfies Record<string, PathRow>;

export const isPath = (kind: keyof typeof PATHS, name: string): boolean => PATHS[kind].path.test(name);
