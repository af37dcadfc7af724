package host_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/kugi/kugi/host"
)

// The strut of testdata/api carries 6 MPa if it is dry and 4 MPa if it is wet: 60 or 40 kN on 100 by 100 mm.
const strut = "trial/strut"

// strutFolder is a copy of testdata/api in memory, with some texts of its script replaced, each by the one after it.
func strutFolder(oldNew ...string) fstest.MapFS {
	folder := fstest.MapFS{}
	for _, name := range []string{"rules/trial/strut.go", "rules/trial/strut.toml"} {
		text := string(must(os.ReadFile("testdata/api/" + name)))
		folder[name] = &fstest.MapFile{Data: []byte(strings.NewReplacer(oldNew...).Replace(text))}
	}
	return folder
}

func strutLibrary() *host.Library { return must(host.OpenFS(strutFolder())) }

// strutCase is 100 by 100 mm, unless the names and values that follow say otherwise.
func strutCase(nameValue ...string) map[string]string {
	inputs := map[string]string{"width": "10 cm", "depth": "100 mm"}
	for i := 0; i < len(nameValue); i += 2 {
		inputs[nameValue[i]] = nameValue[i+1]
	}
	return inputs
}

func runStrut(t *testing.T, nameValue ...string) *host.Result {
	return must(strutLibrary().Run(t.Context(), strut, strutCase(nameValue...)))
}

func expectSame[T any](t *testing.T, got, want T, options ...cmp.Option) {
	t.Helper()
	options = append(options, cmpopts.EquateApprox(1e-12, 0), cmpopts.EquateEmpty())
	if diff := cmp.Diff(want, got, options...); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestInputsAreDescribed(t *testing.T) {
	positive := []host.Bound{{Op: ">", Value: 0}}
	expectSame(t, must(strutLibrary().Inputs(strut)), []host.Input{
		{Name: "width", Symbol: "b", Label: host.Text{En: "Width", Ja: "幅"}, Unit: "mm", UsualUnit: "mm", Required: true,
			Range: []host.Bound{{Op: ">", Value: 0}, {Op: "<=", Value: 2000}}},
		{Name: "depth", Symbol: "h", Label: host.Text{En: "Depth", Ja: "Depth"}, Unit: "mm", UsualUnit: "mm", Required: true, Range: positive},
		{Name: "pieces", Symbol: "n", Label: host.Text{En: "Pieces", Ja: "本数"}, Whole: true, Default: "1", Range: positive},
		{Name: "climate", Symbol: "c", Label: host.Text{En: "Climate", Ja: "環境"}, Default: "dry", Choices: []string{"dry", "wet"},
			Options: []host.Option{
				{Value: "dry", Label: host.Text{En: "dry", Ja: "dry"}},
				{Value: "wet", Label: host.Text{En: "wet", Ja: "屋外"}, Also: []string{"damp"}},
			}},
		{Name: "load", Symbol: "N", Label: host.Text{En: "Load", Ja: "荷重"}, Also: []string{"axial force"}, Unit: "N", UsualUnit: "kN", Load: true},
	})
}

func TestInputsNameAStandInAndAPlausibleRange(t *testing.T) {
	for _, input := range must(bundled().Inputs(column)) {
		if input.Name == "compressive_strength" {
			const usual, slipOfUnit = 18, 18e3
			if input.Unless != "species" || input.Required || input.Plausible[0].Value > usual || input.Plausible[1].Value < usual || input.Plausible[1].Value > slipOfUnit {
				t.Errorf("%+v", input)
			}
			return
		}
	}
	t.Error("the column has no strength")
}

func TestACallerCannotChangeTheLibraryThroughItsInputs(t *testing.T) {
	library := strutLibrary()
	first := must(library.Inputs(strut))
	first[4].Also[0] = "edited"
	first[3].Options[1].Also[0] = "edited"
	if again := fmt.Sprint(must(library.Inputs(strut))); strings.Contains(again, "edited") {
		t.Error(again)
	}
}

func TestAResultHasChecksAndOutputs(t *testing.T) {
	result := runStrut(t, "load", "45 kN")
	bearing := host.Check{Name: "bearing", Label: host.Text{En: "Bearing", Ja: "支圧"}, Made: true, Passed: true, Value: 45e3, Limit: 60e3, Unit: "N", Ratio: 0.75, HasRatio: true}
	wide := host.Check{Name: "wide", Label: host.Text{En: "Wide", Ja: "最小幅"}, Made: true, Passed: true, Value: 100, Limit: 50, Unit: "mm", Ratio: 0.5, HasRatio: true}
	expectSame(t, result.Checks(), []host.Check{wide, bearing})
	governing, _ := result.Governing()
	expectSame(t, governing, bearing)
	expectSame(t, result.Outputs(), host.Values{
		{Name: "capacity", Symbol: "R", Label: host.Text{En: "Capacity", Ja: "耐力"}, Number: 60e3, Unit: "N"},
		{Name: "square", Symbol: "s", Label: host.Text{En: "Square", Ja: "正方形"}, Choice: "true"},
	})
	if climate, _ := result.Inputs().Get("climate"); climate.Choice != "dry" {
		t.Errorf("the default is %+v", climate)
	}
	if notes := len(result.Cautions()) + len(result.BrokenLimits()) + len(result.Omissions()) + len(result.Problems()); notes > 0 {
		t.Errorf("a plain case has %d notes", notes)
	}
}

func TestACheckThatIsNotMadeDoesNotPass(t *testing.T) {
	result := runStrut(t)
	expectSame(t, result.Checks()[1], host.Check{Name: "bearing", Label: host.Text{En: "Bearing", Ja: "支圧"}})
	if _, given := result.Inputs().Get("load"); given || !result.CapacityOnly() {
		t.Error("a blank load counts as given")
	}
}

func TestACaseThatFailsKeepsItsCautionsAndBrokenLimits(t *testing.T) {
	result := runStrut(t, "depth", "500 mm", "climate", "damp", "load", "250 kN") // 4 MPa × 50000 mm² = 200 kN
	governing, _ := result.Governing()
	if result.Status() != host.NG || governing.Passed || governing.Ratio != 1.25 {
		t.Errorf("%s: %+v", result.Status(), governing)
	}
	expectSame(t, result.Cautions(), []host.Text{{En: "protect the ends from rain", Ja: "木口を雨から保護してください"}})
	expectSame(t, result.BrokenLimits(), []host.Text{{En: "the depth is over four times the width", Ja: "せいが幅の 4 倍を超えています"}})
}

func TestAnErrorHasProblemsAndNoNumbers(t *testing.T) {
	result := runStrut(t, "width", "3 m", "load", "1 kN")
	problems := result.Problems()
	if len(problems) != 1 || problems[0].Inputs[0] != "width" || !strings.Contains(problems[0].Message.Ja, "入力できません") {
		t.Errorf("%#v", problems)
	}
	_, governs := result.Governing()
	if steps := must(result.Steps(host.Display{})); governs || len(steps) > 0 || len(result.Outputs()) > 0 || result.Checks()[1].Made {
		t.Errorf("an ERROR has the steps %v and the outputs %v", steps, result.Outputs())
	}
}

func TestStepsAreAHandCalculation(t *testing.T) {
	result := runStrut(t, "depth", "200 mm", "climate", "wet")
	steps := must(result.Steps(host.Display{}))
	expectSame(t, steps[0], host.Step{
		Value: host.Value{Symbol: "A", Number: 2e4, Unit: "mm2"}, Clause: strut, Citation: host.Text{En: "Trial, eq. 1", Ja: "Trial, 式1"},
		Position: host.Position{File: "rules/trial/strut.go", Line: lineOfStrut("A := "), Column: 2},
		Formula:  "b × h", Substituted: "100 mm × 200 mm",
	}, cmpopts.IgnoreFields(host.Value{}, "Name", "Label"))
	wet := func(s host.Step) bool { return len(s.Conditions) == 1 && s.Value.Number == 4 }
	if !wet(steps[2]) {
		t.Errorf("the strength is not 4 MPa for a reason: %+v", steps[2])
	}
	inKgf := must(result.Steps(host.Display{Units: "kgf"}))[0]
	if inKgf.Substituted != "10 cm × 20 cm" || inKgf.Value.Number != 2e4 {
		t.Errorf("%+v", inKgf)
	}
	expectSame(t, must(result.Steps(host.Display{Math: "latex"}))[0].Formula, `b \times h`)
}

func lineOfStrut(text string) int {
	before, _, _ := strings.Cut(string(strutFolder()["rules/trial/strut.go"].Data), text)
	return strings.Count(before, "\n") + 1
}

func TestRunAllKeepsTheOrderOfItsCases(t *testing.T) {
	var cases []map[string]string
	for depth := range 1000 {
		cases = append(cases, strutCase("depth", fmt.Sprintf("%d mm", depth), "load", "60 kN"))
	}
	results := must(strutLibrary().RunAll(t.Context(), strut, cases))
	expectSame(t, len(results), len(cases))
	for depth, result := range results {
		want := host.OK
		switch {
		case depth == 0:
			want = host.Error
		case depth < 100:
			want = host.NG
		case depth > 400:
			want = host.Range
		}
		if capacity, _ := result.Number("capacity"); result.Status() != want || capacity != 600*float64(depth) {
			t.Fatalf("%d mm is %s with %v N", depth, result.Status(), capacity)
		}
	}
	expectSame(t, len(must(strutLibrary().RunAll(t.Context(), strut, nil))), 0)
}

// countingFS counts every use of a folder. With Open as its only method, fs.Stat and fs.ReadDir are counted too.
type countingFS struct {
	folder fs.FS
	opened atomic.Int64
}

func (c *countingFS) Open(name string) (fs.File, error) {
	c.opened.Add(1)
	return c.folder.Open(name)
}

// .ci/run runs this under the race detector.
func TestOneLibraryServesManyGoroutines(t *testing.T) {
	folder := &countingFS{folder: strutFolder()}
	library := must(host.OpenFS(folder))
	together := func(work func(depth int)) {
		var running sync.WaitGroup
		for i := range 8 {
			running.Go(func() { work(100 + i) })
		}
		running.Wait()
	}
	compute := func(depth int) {
		inputs := strutCase("depth", fmt.Sprintf("%d mm", depth), "load", "45 kN")
		results := must(library.RunAll(t.Context(), strut, []map[string]string{inputs, inputs, inputs}))
		for _, name := range []string{strut, "trial/Strut"} {
			results = append(results, must(library.Run(t.Context(), name, inputs)))
			must(library.Inputs(name))
		}
		for _, result := range results {
			expectSame(t, result.Outputs()[0].Number, 600*float64(depth))
			expectSame(t, must(result.Steps(host.Display{}))[0].Value.Number, 100*float64(depth))
		}
	}

	together(compute) // The first use, from all goroutines at once, reads the scripts.
	read := folder.opened.Load()
	if read == 0 {
		t.Fatal("the folder was never read")
	}
	together(compute)
	if more := folder.opened.Load() - read; more > 0 {
		t.Errorf("later cases opened %d files", more)
	}

	together(func(depth int) {
		cases := fmt.Sprintf("width [mm],depth [mm],load [kN]\n100,%d,45\n", depth)
		in := host.InFile{Reader: strings.NewReader(cases)}
		filling := must(library.FillReader(t.Context(), in, host.OutFile{Name: "out.xlsx", Writer: io.Discard}, host.FillOptions{Rule: strut}))
		expectSame(t, filling.Tallies[0].Statuses, map[host.Status]int{host.OK: 1})
	})
}

func TestACancelledRunIsAnErrorAndNoCase(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	library := strutLibrary()
	if result, err := library.Run(ctx, strut, strutCase()); result != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("Run gives %v, %v", result, err)
	}
	if results, err := library.RunAll(ctx, strut, []map[string]string{strutCase()}); results != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("RunAll gives %v, %v", results, err)
	}
	if _, err := library.Search(ctx, strut, strutDepths("45 kN")); !errors.Is(err, context.Canceled) {
		t.Errorf("Search gives %v", err)
	}
}

func strutDepths(load string) host.SizeOptions {
	return host.SizeOptions{Inputs: map[string]string{"width": "100 mm", "load": load}, Vary: []string{"depth=50..100mm:10mm"}}
}

func TestASearchGivesTheBestCaseOrTheNearest(t *testing.T) {
	sizing := must(strutLibrary().Search(t.Context(), strut, strutDepths("45 kN"))) // It needs 75 mm.
	depth, _ := sizing.Best.Inputs().Get("depth")
	if !sizing.OK() || sizing.Tried != 6 || sizing.Passed != 3 || depth.Number != 80 || sizing.Nearest != nil {
		t.Errorf("%+v, with %+v", sizing, depth)
	}
	expectSame(t, sizing.Obstacles, []host.Obstacle{{Status: host.NG, Check: "bearing", Message: host.Text{En: "Bearing", Ja: "支圧"}, Count: 3}})

	sizing = must(strutLibrary().Search(t.Context(), strut, strutDepths("61 kN")))
	depth, _ = sizing.Nearest.Inputs().Get("depth")
	if sizing.OK() || sizing.Best != nil || depth.Number != 100 || sizing.Nearest.Status() != host.NG {
		t.Errorf("%+v, with %+v", sizing, depth)
	}
}

func TestZeroFindingsAreNotOK(t *testing.T) {
	var findings host.Findings
	if findings.OK() || findings.Write(io.Discard, host.Display{}) == nil || findings.Write(io.Discard, host.Display{Format: "json"}) == nil {
		t.Error("nothing was found, and it passes for a result")
	}
}

// cancelledLater ends once it has been asked a few times whether it has, and so in the middle of the work.
type cancelledLater struct {
	context.Context
	cancel func()
	asked  atomic.Int64
}

func (c *cancelledLater) Err() error {
	if c.asked.Add(1) == 3 {
		c.cancel()
	}
	return c.Context.Err()
}

func TestARunThatIsCancelledInsideASolverIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	result, err := bundled().Run(&cancelledLater{Context: ctx, cancel: cancel}, solvedRule, solvedCase)
	if result != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("%v, %v", result, err)
	}
}

func TestTheStepsOfASolverHaveValuesAndNoFormula(t *testing.T) {
	result := must(bundled().Run(t.Context(), solvedRule, solvedCase))
	isSolved := func(s host.Step) bool {
		return strings.HasPrefix(s.Clause, "solver.") && s.Formula == "" && s.Value.Number > 0
	}
	if steps := must(result.Steps(host.Display{})); !slices.ContainsFunc(steps, isSolved) {
		t.Errorf("%s: %+v", result.Reason(), steps)
	}
}

// solvedRule calls a solver.
const solvedRule = "tsujino2007/layered-beam"

var solvedCase = map[string]string{
	"span": "160 cm", "nail_stations": "2", "nails_per_row": "2", "load": "200 kgf",
	"top_width": "89 mm", "top_depth": "38 mm", "top_modulus": "13 GPa", "top_gravity": "0.44",
	"bottom_width": "89 mm", "bottom_depth": "38 mm", "bottom_modulus": "13 GPa", "bottom_gravity": "0.44",
}
