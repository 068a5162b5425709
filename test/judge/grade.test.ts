import { expect, test } from "vitest";
import { grade } from "../../src/judge/grade.js";

// A level with ! is one for a rule that only probes find.
const TABLE = `
  harm       basis      shells   ownership  config   severity  limit
  corrupted  stated     all      own        -        error     ownership
  corrupted  certain    all      own        -        error     ownership
  corrupted  certain    common   own        -        error     ownership
  corrupted  supported  all      own        -        warning   basis
  corrupted  supported  common   own        -        warning   basis
  corrupted  assumed    all      own        -        notice    basis
  changed    stated     all      own        -        warning   harm
  changed    supported  all      own        -        warning   harm
  changed    assumed    all      own        -        notice    basis
  slight     stated     all      own        -        notice    harm
  corrupted  certain    rare     own        -        warning   shells
  corrupted  stated     rare     own        -        warning   shells
  corrupted  supported  rare     own        -        notice    shells
  corrupted  certain    unmet    own        -        notice    shells
  corrupted  certain    unknown  own        -        notice    shells
  corrupted  certain    all      test       -        warning   ownership
  corrupted  certain    all      embedded   -        warning   ownership
  corrupted  stated     all      foreign    -        notice    ownership
  corrupted  certain    all      own        notice   notice    config
  corrupted  certain    all      own        warning  warning   config
  slight     certain    rare     own        error    error     config
  changed    assumed    all      own        warning  warning   config
  changed    supported  all      own        error    warning   basis
  changed    supported  all      own        error!   error     config
  changed    assumed    all      own        error!   warning   basis
  corrupted  certain    unknown  own        error    warning   shells
  corrupted  certain    all      test       error    warning   ownership
  corrupted  certain    all      embedded   error    warning   ownership
  corrupted  certain    all      foreign    error    notice    ownership`;

const rows = TABLE.trim()
  .split("\n")
  .slice(1)
  .map((line) => line.trim().split(/ +/));

test.each(rows)("%s, %s, %s shells, %s, config %s: %s", (harm, basis, shells, ownership, level, severity, limit) => {
  const config = level === "-" ? undefined : { level: level.replace("!", ""), coversProbes: level.endsWith("!") };
  expect(grade({ harm, basis, shells, ownership, config })).toEqual({ severity, limit });
});
