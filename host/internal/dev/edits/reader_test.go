package edits

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// This file reads a sheet as a person does, by its headers and labels, and checks each column by hand.
// It uses nothing of kugi's reading, and pays no heed to what a formula refers to.

// page is one of the user's sheets.
type page struct {
	name  string
	cells map[xlsx.Ref]xlsx.Cell
	// labels has the place of each header or label that is known, by the name of its input or result.
	labels map[string]xlsx.Ref
	// isForm is set if the labels run down a column.
	isForm bool
	// last has the last row and the last column in use.
	last xlsx.Ref
}

const ditto = "〃"

var formLabels = map[string]string{
	"Mark": "mark", "Width": "width", "Depth": "depth", "Buckling length": "buckling_length", "Species": "species",
	"Load duration": "duration", "Axial load": "load", "Allowable load": "allowable_load", "Verdict": "status",
}

var inputNames = []string{"width", "depth", "buckling_length", "species", "duration", "load"}

func pagesOf(cells spreadsheet.Cells, isForm bool) (pages []*page) {
	byName := map[string]*page{}
	for at, cell := range cells {
		if strings.HasPrefix(at.Sheet, bind.SheetPrefix) || cell.IsEmpty() {
			continue
		}
		if byName[at.Sheet] == nil {
			byName[at.Sheet] = &page{name: at.Sheet, cells: map[xlsx.Ref]xlsx.Cell{}, labels: map[string]xlsx.Ref{}, isForm: isForm}
		}
		byName[at.Sheet].add(at.Ref(), cell)
	}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		pages = append(pages, byName[name])
	}
	return pages
}

func (p *page) add(at xlsx.Ref, cell xlsx.Cell) {
	p.cells[at] = cell
	p.last = xlsx.Ref{Row: max(p.last.Row, at.Row), Col: max(p.last.Col, at.Col)}
	name, _, _ := strings.Cut(cell.Text, " [")
	if p.isForm {
		name = formLabels[cell.Text]
	}
	isKnown := name == "wet" || slices.Contains(slices.Collect(maps.Values(formLabels)), name)
	if isKnown && !cell.HasFormula {
		p.labels[name] = at
	}
}

// member is the cells beside one verdict, and their units, by name.
type member struct {
	where string
	cells map[string]xlsx.Cell
	units map[string]string
}

func (p *page) members() (members []member) {
	if p.isForm {
		return []member{p.formMember()}
	}
	above := xlsx.Cell{Kind: xlsx.Text, Text: ditto} // It has no value in the first row.
	for row := p.labels["status"].Row + 1; row <= p.last.Row; row++ {
		m := member{fmt.Sprint(p.name, ", row ", row), map[string]xlsx.Cell{}, map[string]string{}}
		for name, header := range p.labels {
			m.cells[name] = p.cells[xlsx.Ref{Row: row, Col: header.Col}]
			_, unit, _ := strings.Cut(p.cells[header].Text, "[")
			m.units[name] = strings.TrimSuffix(unit, "]")
		}
		if m.cells["species"].Text == ditto {
			m.cells["species"] = above
		}
		if m.hasInputs() || m.verdict() != "" {
			members = append(members, m)
		}
		if m.hasInputs() {
			above = m.cells["species"]
		}
	}
	return members
}

// nextTo returns the first cell in use to the right of a cell.
func (p *page) nextTo(at xlsx.Ref) xlsx.Cell {
	for at.Col++; at.Col <= p.last.Col; at.Col++ {
		if cell, isInUse := p.cells[at]; isInUse {
			return cell
		}
	}
	return xlsx.Cell{}
}

// valueColumn is that of a form's verdict.
func (p *page) valueColumn() int { return p.nextTo(p.labels["status"]).Ref.Col }

func (p *page) formMember() member {
	m := member{p.name, map[string]xlsx.Cell{}, map[string]string{}}
	for name, label := range p.labels {
		at := xlsx.Ref{Row: label.Row, Col: p.valueColumn()}
		m.cells[name], m.units[name] = p.cells[at], p.nextTo(at).Text
	}
	return m
}

func (m member) verdict() string { return m.cells["status"].Text }

func (m member) hasInputs() bool {
	return slices.ContainsFunc(inputNames, func(name string) bool { return !m.cells[name].IsEmpty() })
}

func (m member) hasLoad() bool { return !m.cells["load"].IsEmpty() }

// String gives the member's name and inputs.
func (m member) String() string {
	text := bind.Shown(m.cells["mark"])
	for _, name := range append([]string{"wet"}, inputNames...) {
		if !m.cells[name].IsEmpty() {
			text += " " + bind.Shown(m.cells[name]) + m.units[name]
		}
	}
	return text
}

// quantity is in N and mm. It is NaN for a cell that holds no number.
func (m member) quantity(name string) float64 {
	if m.cells[name].Kind != xlsx.Number {
		return math.NaN()
	}
	return m.cells[name].Number * map[string]float64{"mm": 1, "cm": 10, "N": 1, "kN": 1000}[m.units[name]]
}

// byHand returns the verdict and the allowable load, by art. 89 of the Enforcement Order and Notifications 1452 and 1024.
// noLoad is the verdict of a member that has none.
func (m member) byHand(noLoad string) (verdict string, allowable float64) {
	strength := map[string]float64{"sugi": 17.7, "杉": 17.7, "hinoki": 20.7}[m.cells["species"].Text]
	share := map[string]float64{"long": 1.1 / 3, "short": 2.0 / 3}[m.cells["duration"].Text]
	if m.cells["wet"].Text == "yes" {
		share *= 0.7
	}
	width, depth := m.quantity("width"), m.quantity("depth")
	slenderness := m.quantity("buckling_length") * math.Sqrt(12) / min(width, depth)
	factor := min(1, 1.3-0.01*slenderness)
	if slenderness > 100 {
		factor = 3000 / (slenderness * slenderness)
	}
	allowable = factor * share * strength * width * depth
	load := m.quantity("load")
	switch {
	case math.IsNaN(allowable) || allowable <= 0 || m.hasLoad() && math.IsNaN(load):
		return "ERROR", 0
	case slenderness > 150 || load > allowable:
		return "NG", allowable
	case !m.hasLoad():
		return noLoad, allowable
	}
	return "OK", allowable
}

// finding is what a person who checks a workbook by hand would say of it.
type finding struct {
	// falsehoods are results that are not those of the inputs beside them.
	falsehoods []string
	// stale are the members that are STALE. unanswered has those, and the ones that have no verdict.
	stale, unanswered []string
	// inputs has each member's name and inputs, sorted.
	inputs []string
	// verdicts counts each.
	verdicts map[string]int
}

func checkByHand(pages []*page, isMapped bool) finding {
	f := finding{verdicts: map[string]int{}}
	for _, p := range pages {
		members, noLoad := p.members(), "OK"
		if isMapped || slices.ContainsFunc(members, member.hasLoad) {
			noLoad = "UNCHECKED"
		}
		for _, m := range members {
			if m.hasInputs() {
				f.inputs = append(f.inputs, m.String())
			}
			f.add(m, noLoad)
		}
	}
	slices.Sort(f.inputs)
	return f
}

func (f *finding) add(m member, noLoad string) {
	verdict, allowable := m.byHand(noLoad)
	f.verdicts[m.verdict()]++
	shown := m.quantity("allowable_load")
	if math.Abs(shown-allowable) > 1e-9*allowable {
		f.falsehoods = append(f.falsehoods, fmt.Sprintf("%s (%s) allows %v N, and shows %v", m.where, m, allowable, shown))
	}
	switch m.verdict() {
	case verdict:
	case "STALE":
		f.stale = append(f.stale, fmt.Sprintf("%s (%s) is STALE", m.where, m))
		f.unanswered = append(f.unanswered, f.stale[len(f.stale)-1])
	case "":
		f.unanswered = append(f.unanswered, fmt.Sprintf("%s (%s) has no verdict", m.where, m))
	default:
		f.falsehoods = append(f.falsehoods, fmt.Sprintf("%s (%s) is %s, and shows %s", m.where, m, verdict, m.verdict()))
	}
}
