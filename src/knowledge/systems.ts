import type { Row } from "./row.js";

export interface System extends Row {
  readonly name: string;
  /** The shell that its sh is, where that is one of these. */
  readonly sh: "bash" | "busybox" | "dash" | "macos-sh" | undefined;
  /** Matches the start of a command that no other system has. */
  readonly commands: RegExp;
  /** The file in /etc that only this system keeps its release in. */
  readonly release?: RegExp;
}

// biome-ignore format: a row a line
export const SYSTEMS: readonly System[] = [
  { name: "FreeBSD", sh: undefined, commands: /^(sysrc|jexec|jls|rctl|devfs|mdconfig|ngctl|kld(load|stat|unload)|bectl|freebsd-(update|version)|make (-C \S+ )?-V) /, example: "sysrc a=b", counter: "sysctl a=b" },
  { name: "Alpine or OpenWrt", sh: "busybox", release: /\/(alpine-|openwrt_)release$/, commands: /^(apk|opkg|uci|ubus) /, example: "apk add jq", counter: "apksigner sign" },
  { name: "a system of RPM packages", sh: "bash", release: /\/(redhat|fedora|centos|SuSE)-release$/, commands: /^((micro)?dnf |yum |zypper |rpm -q)/, example: "rpm -qa", counter: "rpm --addsign a.rpm" },
  { name: "Arch", sh: "bash", commands: /^pacman /, example: "pacman -S jq", counter: "pacmd list" },
  { name: "Gentoo", sh: "bash", commands: /^emerge /, example: "emerge jq", counter: "git merge main" },
  { name: "Debian or a system like it", sh: "dash", release: /\/debian_version$/, commands: /^(apt|apt-\w+|dpkg|dpkg-\w+|update-(rc\.d|initramfs)|raspi-config|vcgencmd|dtoverlay) /, example: "apt-get install jq", counter: "aptly publish" },
  { name: "macOS", sh: "macos-sh", commands: /^(brew|launchctl|sw_vers|xcodebuild|xcrun|codesign|hdiutil|diskutil|osascript|softwareupdate|security [a-z]+-[a-z-]+|defaults (read|write)) /, example: "brew install jq", counter: "security scan" },
  { name: "another system", sh: undefined, commands: /^(xbps-\w+|pkg_add|rcctl) /, example: "pkg_add jq", counter: "pkg-config jq" },
];

/** Matches the start of a command that only Linux has. It tells no more of the system than that it is no Mac. */
export const LINUX_COMMAND = /^(systemctl|journalctl|modprobe|udevadm|ip6?tables|lsblk) /;

/** Matches a name, as `uname` gives it or a `case` looks for it, of a system whose sh is none of the shells that are tried. */
export const UNTRIED_SYSTEM = /^[x*-]*(aix|hp-?ux|sunos|solaris|irix|osf1|os\/2|sco_sv|(net|open)bsd)/i;

export const systemWith = (command: string): System | undefined =>
  SYSTEMS.find(({ commands }) => commands.test(command));
