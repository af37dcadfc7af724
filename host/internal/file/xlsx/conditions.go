package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// Condition is a conditional format. The Formula is written for the top left cell of the Range.
type Condition struct {
	Range       Range
	Formula     string
	Color, Fill string // RRGGBB
	Bold        bool
	// NumberFormat changes how the value is shown, as in `@" (draft)"`.
	NumberFormat string
	// Stop keeps later conditions, and the sheet's own, from applying where this one holds.
	Stop bool
}

func (c Condition) formula() string { return strings.TrimPrefix(c.Formula, "=") }

// setConditions puts conditions ahead of those that the sheet has, in place of any from an earlier edit.
func (e *Editor) setConditions(root *markup.Element, conditions []Condition) {
	if len(conditions) == 0 {
		return
	}
	e.removeEarlierRules(root, conditions)
	renumberRules(root, len(conditions)+1)

	var lists []*markup.Element
	var list *markup.Element
	for i, condition := range conditions {
		if list.Get("sqref") != condition.Range.String() {
			list = root.New("conditionalFormatting", "sqref", condition.Range.String())
			lists = append(lists, list)
		}
		rule := list.Add("cfRule", "type", "expression", "dxfId", strconv.Itoa(e.highlight(condition)),
			"priority", strconv.Itoa(i+1), "stopIfTrue", flag(condition.Stop))
		rule.Add("formula").SetText(condition.formula())
	}
	// Some programs go by the order in the file, and not by priority.
	at := root.PlaceOf("conditionalFormatting", worksheetOrder)
	root.Children = slices.Insert(root.Children, at, lists...)
}

// renumberRules gives the sheet's rules the priorities from first on, in the order that they had.
func renumberRules(root *markup.Element, first int) {
	var rules []*markup.Element
	root.Walk(func(element *markup.Element) {
		if element.Name == "cfRule" && element.Get("priority") != "" {
			rules = append(rules, element)
		}
	})
	slices.SortStableFunc(rules, func(a, b *markup.Element) int { return a.Int("priority") - b.Int("priority") })
	for i, rule := range rules {
		rule.Set("priority", strconv.Itoa(first+i))
	}
}

// removeEarlierRules takes out the rules that the conditions replace. Excel moves a rule that reads
// another sheet into an extension of the sheet, so it looks there too.
func (e *Editor) removeEarlierRules(root *markup.Element, conditions []Condition) {
	e.removeEarlierRulesOf(root, conditions)
	extensions := root.Child("extLst")
	for _, extension := range extensions.All("ext") {
		lists := extension.Child("conditionalFormattings")
		if lists == nil {
			continue
		}
		e.removeEarlierRulesOf(lists, conditions)
		if len(lists.Children) == 0 {
			extensions.RemoveChild(extension)
		}
	}
	if extensions != nil && len(extensions.Children) == 0 {
		root.RemoveChild(extensions)
	}
}

func (e *Editor) removeEarlierRulesOf(parent *markup.Element, conditions []Condition) {
	var children []*markup.Element
	for _, child := range parent.Children {
		if child.Name == "conditionalFormatting" {
			children = append(children, e.withoutEarlierRules(child, conditions)...)
		} else {
			children = append(children, child)
		}
	}
	parent.Children = children
}

// withoutEarlierRules returns what remains of a list of rules. A spreadsheet may have joined the
// ranges of two tables in one list; a rule that is replaced in only some of them gets a list of its own.
func (e *Editor) withoutEarlierRules(list *markup.Element, conditions []Condition) []*markup.Element {
	ranges := rangesOf(list)
	var remaining []*markup.Element
	for _, element := range list.All("cfRule") {
		if element.Get("type") != "expression" {
			continue
		}
		rule := e.readRule(element, topLeft(ranges))
		kept := slices.DeleteFunc(slices.Clone(ranges), func(cells Range) bool {
			return slices.ContainsFunc(conditions, func(c Condition) bool { return c.replaces(rule, cells) })
		})
		if len(kept) == len(ranges) {
			continue
		}
		list.RemoveChild(element)
		if len(kept) > 0 {
			remaining = append(remaining, listFor(list, element, ranges, kept))
		}
	}
	if list.Child("cfRule") != nil {
		remaining = append(remaining, list)
	}
	return remaining
}

// listFor returns a list like the given one, with one rule and fewer ranges.
func listFor(list, rule *markup.Element, ranges, kept []Range) *markup.Element {
	from, to := topLeft(ranges), topLeft(kept)
	if formula := formulaOf(rule); formula != nil {
		moved := a1.ParseFormula(formula.Text()).AppendMoved(nil, to.Row-from.Row, to.Col-from.Col)
		formula.SetText(string(moved))
	}
	var addresses []string
	for _, cells := range kept {
		addresses = append(addresses, cells.String())
	}
	made := list.New(list.Name)
	made.Attrs = list.Attrs
	made.Children = []*markup.Element{rule}
	if old := list.Child("sqref"); old != nil {
		sqref := old.New("sqref")
		sqref.SetText(strings.Join(addresses, " "))
		made.Children = append(made.Children, sqref)
	} else {
		made.Set("sqref", strings.Join(addresses, " "))
	}
	return made
}

func rangesOf(list *markup.Element) []Range {
	var ranges []Range
	for address := range strings.FieldsSeq(cmp.Or(list.Get("sqref"), list.Child("sqref").Text())) {
		if cells, err := ParseRange(address); err == nil {
			ranges = append(ranges, cells)
		}
	}
	return ranges
}

func topLeft(ranges []Range) Ref {
	var all Range
	for _, cells := range ranges {
		all = all.Union(cells)
	}
	return all.From
}

func formulaOf(rule *markup.Element) *markup.Element {
	return cmp.Or(rule.Child("formula"), rule.Child("f"))
}

// storedRule is what remains the same in a rule when a spreadsheet moves it and saves it again.
type storedRule struct {
	shape                     string
	color, fill, numberFormat string
}

func (e *Editor) readRule(rule *markup.Element, origin Ref) storedRule {
	format := rule.Child("dxf")
	formats := e.styleSheet().root.Child("dxfs").All("dxf")
	if id, err := strconv.Atoi(rule.Get("dxfId")); err == nil && id >= 0 && id < len(formats) {
		format = formats[id]
	}
	return storedRule{
		shape:        shapeOf(formulaOf(rule).Text(), origin),
		color:        format.Child("font").Child("color").Get("rgb"),
		fill:         format.Child("fill").Child("patternFill").Child("bgColor").Get("rgb"),
		numberFormat: format.Child("numFmt").Get("formatCode"),
	}
}

// replaces reports whether a rule on these cells is this condition as an earlier edit wrote it.
// The file has no place for a mark that both Excel and LibreOffice keep, so it goes by likeness.
func (c Condition) replaces(rule storedRule, cells Range) bool {
	sameColumns := cells.From.Col == c.Range.From.Col && cells.To.Col == c.Range.To.Col
	sameRows := cells.From.Row == c.Range.From.Row && cells.To.Row == c.Range.To.Row
	sameStart := cells.From == c.Range.From
	within := c.Range.Covers(cells)
	samePlace := within || sameColumns && cells.Overlaps(c.Range) || sameRows && sameStart
	if !samePlace {
		return false
	}
	sameColors := rule.color == argb(c.Color) && rule.fill == argb(c.Fill)
	if rule.shape == shapeOf(c.formula(), c.Range.From) {
		return within || sameStart || sameColors
	}
	return c.NumberFormat != "" && formatQuoting.Replace(rule.numberFormat) == formatQuoting.Replace(c.NumberFormat)
}

var (
	// Each program quotes the text of a number format, and spells a formula, in its own way.
	formatQuoting   = strings.NewReplacer(`"`, "", `\`, "")
	formulaSpelling = strings.NewReplacer(" ", "", "TRUE()", "TRUE", "FALSE()", "FALSE", "_XLFN.", "")
)

// shapeOf returns a formula without the addresses in it, which change when rows and columns are inserted.
// It still tells the formatted cell itself from any other.
func shapeOf(formula string, origin Ref) string {
	shape := a1.ParseFormula(formula).Replace(func(use a1.Use, text string) string {
		switch {
		case !use.IsSpan:
			return text
		case use.Sheet == "" && use.Span.Range() == origin.Range():
			return "<self>"
		}
		return "<other>"
	})
	return formulaSpelling.Replace(strings.ToUpper(shape))
}
