// Rewrites the bundles that it is given, so that V8 compiles each module as it reads it.
// The minifier takes the parentheses off webpack's module functions. V8 then reads each twice, first to skip it and then
// to compile it, which is a third of the time that the bundle takes to load.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const isModule = (node) =>
  ts.isPropertyAssignment(node) &&
  ts.isNumericLiteral(node.name) &&
  ts.isArrowFunction(node.initializer) &&
  ts.isBlock(node.initializer.body);

function modulesIn(node, found = []) {
  if (isModule(node)) found.push(node.initializer);
  else ts.forEachChild(node, (child) => void modulesIn(child, found));
  return found;
}

for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, "utf8");
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  let [rewritten, copied] = ["", 0];
  for (const module of modulesIn(tree)) {
    const parameters = module.parameters.map((parameter) => parameter.getText());
    rewritten += `${text.slice(copied, module.getStart())}(function(${parameters})${module.body.getText()})`;
    copied = module.end;
  }
  if (copied === 0) throw new Error(`${file} has no modules of the kind that webpack writes.`);
  writeFileSync(file, rewritten + text.slice(copied));
}
