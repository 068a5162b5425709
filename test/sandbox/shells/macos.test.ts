import { expect, onTestFinished, test, vi } from "vitest";
import { parseOptions } from "../../../src/config/inputs.js";
import { checkFiles, places } from "../../support/check.js";
import { bash, QUICK } from "../../support/repository.js";

test("the default locale on macOS is one that it has", () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  expect(parseOptions({}, "/").locales).toEqual(["en_US.UTF-8"]);
  expect(parseOptions({ locales: "C" }, "/").locales).toEqual(["C"]);
});

test("the tap survives a bash that ends at a failing `command`, as 3.2 does under set -e", async () => {
  const script = bash("set -e", 'command() { builtin command "$@" || exit; }', ":", "v=$(cat)");
  expect(places(await checkFiles({ "a.sh": script }, QUICK))).toEqual(["a.sh:5"]);
});
