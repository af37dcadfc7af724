// Reads workbooks as JSON, recalculates them in IronCalc, and writes the value of each formula.
// The argument is the folder of the package @ironcalc/wasm.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const folder = process.argv[1];
const { initSync, Model } = await import(pathToFileURL(join(folder, "wasm.js")));
initSync({ module: readFileSync(join(folder, "wasm_bg.wasm")) });

const numberType = 1;

function recalculate(book) {
  const model = new Model("book", "en", "UTC", "en");
  model.pauseEvaluation();
  model.renameSheet(0, "ironcalc digits");
  book.sheets.forEach((name, i) => {
    model.newSheet();
    model.renameSheet(i + 1, name);
  });
  for (const { name, sheet, formula } of book.names ?? []) {
    model.newDefinedName(name, sheet < 0 ? undefined : sheet + 1, formula);
  }
  for (const { sheet, row, col, input } of book.cells) {
    model.setUserInput(sheet + 1, row, col, input);
  }
  // IronCalc gives a number only as it is shown, so the first sheet turns each into text with all its digits.
  const formulas = book.cells.filter((cell) => cell.address);
  formulas.forEach((cell, i) => model.setUserInput(0, i + 1, 1, `=${cell.address}&""`));
  model.resumeEvaluation();
  model.evaluate();
  const values = formulas.map(({ sheet, row, col }, i) => {
    const type = model.getCellType(sheet + 1, row, col);
    const text = type === numberType ? model.getFormattedCellValue(0, i + 1, 1) : model.getFormattedCellValue(sheet + 1, row, col);
    return { type, text };
  });
  model.free();
  return values;
}

let request = "";
for await (const piece of process.stdin.setEncoding("utf8")) request += piece;
process.stdout.write(JSON.stringify(JSON.parse(request).map(recalculate)));
