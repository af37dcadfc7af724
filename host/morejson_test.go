package host_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// commandjson_test.go has the JSON of the other commands.

func TestTheJSONOfFill(t *testing.T) {
	in := writeFile(t, "struts.csv", strutCases)
	absent := filepath.Join(t.TempDir(), "absent.csv")
	dir := t.TempDir()
	expectJSON(t, must(strutLibrary().FillAll(t.Context(), []string{in, absent}, dir, host.FillOptions{Rule: strut})), map[string]any{
		"files.#": 2, "files.0.input": in, "files.0.output": filepath.Join(dir, "struts.csv"), "files.0.error": "(missing)",
		"files.0.bindings.0.rule": strut, "files.0.bindings.0.kind": "table", "files.0.bindings.0.first_row": 2,
		"files.0.bindings.0.inputs.4.name": "load", "files.0.bindings.0.inputs.4.at.col": 4, "files.0.bindings.0.inputs.4.size": 1000,
		"files.0.bindings.0.cases": 3, "files.0.bindings.0.capacity_only": 0,
		"files.0.bindings.0.statuses.OK": 1, "files.0.bindings.0.statuses.NG": 1, "files.0.bindings.0.statuses.ERROR": 1,
		"files.0.bindings.0.flagged.0.status": "ERROR", "files.0.bindings.0.flagged.0.row": 4, "files.0.bindings.0.flagged.1.name": "B",
		"files.0.bindings.0.ignored_columns.1.text": "price", "files.0.bindings.0.clauses.0.review": "draft",
		"files.1.input": absent, "files.1.bindings": "(missing)",
	})
	occupied := writeFile(t, "struts.csv", "width [mm],depth [mm],capacity [kN]\n100,100,99\n")
	expectJSON(t, must(strutLibrary().Fill(t.Context(), occupied, "", host.FillOptions{Rule: strut, DryRun: true})), map[string]any{
		"files.0.dry_run": true, "files.0.occupied_count": 1, "files.0.occupied.0": `C2 ("99")`, "files.0.bindings.0.capacity_only": 1,
	})
}

func TestTheJSONOfVerifyNamesAChangedInput(t *testing.T) {
	library := strutLibrary()
	book := writeFile(t, "struts.xlsx", string(must(fillStruts(t, library, oneStrut, host.FillOptions{Rule: strut, Values: true}))))
	expectJSON(t, must(library.Verify(t.Context(), book, host.VerifyOptions{})), map[string]any{
		"file": book, "filled_by_kugi": host.Version(), "cases": 1, "changed": 0, "changes.#": 0, "cells_without_value": 0,
		"clauses.0.name": strut, "library.0.rule": strut, "library.0.same": true, "ledger.#": 0,
	})
	edit(t, book, map[bind.Place]xlsx.Value{place("Cases!D2"): {Kind: xlsx.Number, Number: 50}})
	stronger := must(host.OpenFS(strutFolder("f := 6 *", "f := 7 *")))
	expectJSON(t, must(stronger.Verify(t.Context(), book, host.VerifyOptions{})), map[string]any{
		"changes.0.kind": "input", "changes.0.cell": "Cases!D2", "changes.0.name": "load",
		"library.0.same": false, "library.0.clauses_that_differ.0": strut,
	})
}

const oneStrut = "case,width [mm],depth [mm],load [kN]\nA,100,100,45\n"

func TestTheJSONOfCheck(t *testing.T) {
	rules, clauses := bundled().Names()
	expectJSON(t, strutLibrary().Check(), map[string]any{"faults.#": 0, "rules": len(rules) + 1, "clauses": len(clauses)})
	faulty := must(host.OpenFS(strutFolder("A := in.Width * in.Depth", "A := in.Width * height")))
	expectJSON(t, faulty.Check(), map[string]any{
		"faults.#": 1, "faults.0.file": "rules/trial/strut.go", "faults.0.line": lineOfStrut("A := "), "faults.0.column": 18,
		"faults.0.text": "\tA := in.Width * height", "rules": len(rules),
	})
}

func TestTheJSONOfTest(t *testing.T) {
	options := host.TestOptions{Names: []string{strut}}
	expectJSON(t, must(strutLibrary().Test(t.Context(), options)), map[string]any{
		"passed": 1, "failed": 0, "not_reproduced": 0, "warnings.#": 0,
		"examples.0.of": strut, "examples.0.name": "Square", "examples.0.kind": "independent", "examples.0.file.file": "rules/trial/strut.toml",
		"examples.0.values.0.name": "capacity", "examples.0.values.0.expected": "60 kN", "examples.0.values.0.value": 60e3,
		"not_reached.0.clause": strut, "not_reached.0.arm": "if", "not_reached.0.script.line": lineOfStrut("if in.Climate"),
	})
	stronger := must(host.OpenFS(strutFolder("f := 6 *", "f := 7 *")))
	expectJSON(t, must(stronger.Test(t.Context(), options)), map[string]any{"passed": 0, "failed": 1, "examples.0.values.0.value": 70e3})
}

func TestTheJSONOfReview(t *testing.T) {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, strutFolder()))
	library := must(host.Open(dir))
	expectJSON(t, must(library.ReviewStatus(strut)), map[string]any{
		"clauses.#": 1, "clauses.0.name": strut, "clauses.0.citation": "Trial, eq. 1", "clauses.0.origin": "user",
		"clauses.0.review": "draft", "clauses.0.by": "(missing)",
	})
	decision := host.Decision{By: "reviewer", Note: "read"}
	expectJSON(t, must(library.Approve(t.Context(), strut, decision)), map[string]any{
		"clauses.0.review": "approved", "clauses.0.by": "reviewer", "clauses.0.note": "read", "clauses.0.signature": "unsigned",
	})
	expectJSON(t, must(library.Revoke(t.Context(), strut, decision)), map[string]any{"clauses.0.review": "revoked", "clauses.0.by": "reviewer"})
}

func TestTheJSONOfCommandsThatWriteFiles(t *testing.T) {
	dir := t.TempDir()
	expectJSON(t, must(must(host.Open(dir)).New(t.Context(), "acme/bearing")), map[string]any{
		"files.#": 4, "files.0": filepath.Join(dir, "formulas", "acme", "bearing.go"), "files.2": filepath.Join(dir, "rules", "acme", "bearing.toml"),
	})

	library := strutLibrary()
	dir = t.TempDir()
	exported := decode[struct{ Files []string }](t, must(library.Export(t.Context(), dir, false))).Files
	if !slices.Contains(exported, filepath.Join(dir, "rules", "trial", "strut.toml")) {
		t.Errorf("export names %q", exported)
	}
	for _, path := range exported {
		must(os.Stat(path))
	}

	out := filepath.Join(dir, "rules.html")
	expectJSON(t, must(library.RuleBook(t.Context(), out, host.Display{}, strut)), map[string]any{"files.#": 1, "files.0": out})
	out = filepath.Join(dir, "table.xlsx")
	table := host.SizeOptions{Vary: []string{"width=90,100mm", "depth=100,200mm"}}
	expectJSON(t, must(library.SpanTable(t.Context(), strut, out, "capacity", table, host.Display{})), map[string]any{"files.#": 1, "files.0": out})
}
