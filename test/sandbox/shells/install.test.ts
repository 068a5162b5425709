import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { findTool } from "../../../src/util/tools.js";
import { action, asRootWithOwnMounts } from "../../support/process.js";
import { FAULTY, PROJECT, programs, repository } from "../../support/repository.js";

/** A machine whose PATH has only these shells, and a package manager that "installs" by linking the real ones. */
function machine(shells, manager, { lacks = "nothing", says = "no package", isBroken = false } = {}) {
  const bin = programs({
    [manager]: `#!/bin/sh
bin=\${0%/*}
printf '%s\\n' "$*" >>"$bin/calls"
${isBroken ? "echo 'E: the mirror is down' >&2; exit 100" : ""}
case " $* " in *" ${lacks} "*) echo 'E: ${says} ${lacks}' >&2; exit 100 ;; esac
for name; do
  case $name in ksh) name=ksh93 ;; dash-shell) name=dash ;; esac
  for file in /bin/$name /usr/bin/$name; do case $name in *sh | ksh93 | busybox) [ ! -x "$file" ] || /bin/ln -sf "$file" "$bin/" ;; esac; done
done
`,
    sudo: '#!/bin/sh\n[ "$1" = -n ] && shift || exit\ncase $1 in --preserve-env=*) shift ;; esac\nexec "$@"\n',
  });
  for (const name of [...shells, "git", "env"]) fs.symlinkSync(findTool(name), path.join(bin, name));
  const calls = () => (fs.existsSync(path.join(bin, "calls")) ? fs.readFileSync(path.join(bin, "calls"), "utf8") : "");
  const check = (inputs = {}) =>
    action(repository({ "a.sh": FAULTY }), { fixtures: "nul-middle", ...inputs }, { env: { PATH: bin } });
  return { calls, check };
}

const names = (result) => result.report.shells.map(({ name }) => name).join(" ");

test("apt installs only what is missing, and is not called again", async () => {
  const { calls, check } = machine(["bash", "dash"], "apt-get");
  expect(names(await check())).toBe("bash dash zsh ksh93 mksh yash busybox posh macos-sh");
  const first = calls();
  expect(first).toMatch(/^[^\n]* install -y --no-install-recommends zsh ksh mksh yash busybox posh\n$/);
  await check();
  expect(calls()).toBe(first);
});

test("a default shell that cannot be had is a warning, and does not cost the others", async () => {
  const result = await machine(["bash", "dash"], "apt-get", { lacks: "posh" }).check();
  expect([result.status, names(result)]).toEqual([1, "bash dash zsh ksh93 mksh yash busybox macos-sh"]);
  expect(result.commands).toContainEqual(
    expect.objectContaining({ name: "warning", data: expect.stringContaining("posh is not installed") }),
  );
  expect(result.summary).toContain("no package posh");
});

test.each([{}, { shells: "all" }])("one that the system does not offer is no warning, with %j", async (inputs) => {
  const result = await machine(["bash", "dash"], "apt-get", { lacks: "yash", says: "Unable to locate package" }).check(
    inputs,
  );
  expect([result.status, result.report.notes, names(result).includes("yash")]).toEqual([1, [], false]);
});

test.each([
  ["apk", "add --quiet dash zsh mksh yash\n", "bash dash zsh mksh yash busybox macos-sh"],
  [
    "dnf",
    "install -y -q --setopt=install_weak_deps=0 dash zsh ksh mksh yash\n",
    "bash dash zsh ksh93 mksh yash busybox macos-sh",
  ],
])("%s is asked for the shells that it has, and the others are no warning", async (manager, call, shells) => {
  const { calls, check } = machine(["bash", "busybox"], manager);
  const result = await check();
  expect([calls(), names(result), result.report.notes]).toEqual([call, shells, []]);
});

test("Homebrew gets its own names, and has no busybox", async () => {
  const { calls, check } = machine(["bash", "zsh"], "brew");
  const result = await check();
  expect([names(result), result.report.notes]).toEqual(["bash dash zsh ksh93 mksh yash posh macos-sh", []]);
  expect(calls()).toBe("install --quiet dash-shell ksh93 mksh yash posh\n");
});

test.each([
  ["a named shell, when the install fails", ["bash", "dash"], { shells: "bash yash" }, "the mirror is down"],
  ["a named shell, with install: false", ["bash", "dash"], { shells: "bash yash", install: "false" }, "install: true"],
  ["fewer than two", ["bash"], {}, "At least two shells"],
])("exit 2 for %s", async (_, shells, inputs, cause) => {
  const result = await machine(shells, "apt-get", { isBroken: true }).check(inputs);
  expect([result.status, result.commands[0].data]).toEqual([2, expect.stringContaining(cause)]);
});

test("through the real sudo, apt gets the proxies and is told to restart nothing", async () => {
  const bin = programs({
    "apt-get": '#!/bin/sh\necho "$(id -u) $https_proxy $NO_PROXY $NEEDRESTART_SUSPEND $DEPLOY_TOKEN." >/mnt/seen\n',
  });
  for (const name of ["bash", "dash", "env", "sudo"]) fs.symlinkSync(findTool(name), path.join(bin, name));
  const { stdout } = await asRootWithOwnMounts(`
    mount -t tmpfs tmpfs /mnt; cp -R ${PROJECT}/dist/cli /mnt/cli; cp ${process.execPath} /mnt/node; chmod -R a+rX /mnt
    mkdir /mnt/sudoers.d; echo '#65534 ALL=(root) NOPASSWD: ALL' >/mnt/sudoers.d/test; chmod 440 /mnt/sudoers.d/test
    mount --bind /mnt/sudoers.d /etc/sudoers.d; cd /mnt
    setpriv --reuid 65534 --regid 65534 --clear-groups env -i PATH=${bin} DEPLOY_TOKEN=example NO_PROXY=localhost \\
      https_proxy=http://proxy.invalid /mnt/node /mnt/cli/index.js shells --install >&2
    cat /mnt/seen`);
  expect(stdout).toBe("0 http://proxy.invalid localhost 1 .\n");
});
