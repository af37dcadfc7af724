package arithmetic_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/arithmetic"
)

type Value = arithmetic.Value

func number(x float64) Value    { return Value{Kind: arithmetic.Number, Number: x} }
func text(s string) Value       { return Value{Kind: arithmetic.Text, Text: s} }
func failure(code string) Value { return Value{Kind: arithmetic.Error, Text: code} }

var yes, no = Value{Kind: arithmetic.Bool, Number: 1}, Value{Kind: arithmetic.Bool}

const otherSheet = "柱 C1's"

// book holds the rows of each sheet, from A1.
type book map[string][][]Value

var sample = book{
	"Data": {
		{number(3), number(0.1), text("sugi"), yes},
		{number(-4), number(0.2), text("12"), failure("#N/A")},
		{{}, number(2.675), text(""), no},
		{number(105), number(1.15), text("SUGI"), text("1.5")},
		{number(0), number(-0.3), {}, text("杉")},
	},
	otherSheet: {{number(10), number(2730)}, {number(20.5), text("kN")}},
}

var names = map[string]string{"span": "'柱 C1''s'!$B$1", "荷重": "'柱 C1''s'!$A$1:$A$2"}

var errNoSheet = errors.New("no such sheet")

func (b book) Range(sheet string, r a1.Range) ([]Value, error) {
	if b[sheet] == nil {
		return nil, errNoSheet
	}
	var values []Value
	for i, row := range b[sheet] {
		for j, value := range row {
			if value.Kind != arithmetic.Blank && r.Contains(a1.Ref{Row: i + 1, Col: j + 1}) {
				values = append(values, value)
			}
		}
	}
	return values, nil
}

func (book) Name(_, name string) (a1.Area, bool) {
	area, err := a1.ParseArea(names[name])
	return area, err == nil
}

// known follows from the definitions of ECMA-376 part 1, 18.17. LibreOffice is held to it too.
var known = map[string]Value{
	"-A1^2": number(9), "0-A1^2": number(-9), "2^3^2": number(64), "2^-1": number(0.5), "4^50%": number(2), "-50%%": number(-0.005),
	"1+2*3": number(7), "( 1 + 2 ) * 3": number(9), "8/2/2": number(2), "8-2-2": number(4), ".5+1.5E+1": number(15.5), "--D1": number(1),
	`1+2&3*2`: text("36"), `1&2="12"`: yes, `"a""b"&A3&B1`: text(`a"b0.1`), `B1+B2&""`: text("0.3"),
	"A3": number(0), "+C1": text("sugi"), "A3+1": number(1), "C2*2": number(24), "D1+TRUE": number(2),
	"C1*2": failure("#VALUE!"), "C3+1": failure("#VALUE!"), "1/A3": failure("#DIV/0!"), "D2&1": failure("#N/A"), "#REF!+1": failure("#REF!"),
	"1E+300*1E+300": failure("#NUM!"), "SQRT(A2)": failure("#NUM!"), "SQRT(16)+ABS(A2)": number(8), "0^-1": failure("#DIV/0!"),
	"B1+B2=0.3": yes, "B1+B2>0.3": no, "B1+B2-0.3": number(0), "1<=1": yes, "1<>1": no, "2>=3": no, "1<2": yes,
	"C1=C4": yes, `C1="hinoki"`: no, `D5<>"檜"`: yes, "C2=12": no, "C2>99": yes, "99<C2": yes, `A3=""`: yes, "A3=0": yes, "C3=0": no, "A3=FALSE": yes,
	"SUM(A1:A5,C1:C5)": number(104), "SUM(C2)": number(0), "SUM((C2),TRUE)": number(1), "SUM(A:A)": number(104), "SUM(D2,1)": failure("#N/A"),
	"MIN(A1,A3,A4)": number(3), "MAX(A2:A3)": number(-4), "MAX(C1:C5)": number(0), "SUM(A1,-3)": number(0),
	"IF(A1>0,1,1/0)": number(1), "IF(A3,1)": no, `IF(A2,"a","b")`: text("a"), "IF(C1,1,2)": failure("#VALUE!"), "IF(1,A3)": number(0),
	"IFERROR(1/0,7)": number(7), "IFERROR(A1,7)": number(3), "AND(A1:A4,C1:C5,D1)": yes, "AND(A1,D3)": no, "OR(A5,D3)": no, "OR(A5,2)": yes,
	"OR(TRUE,D2)": failure("#N/A"), "AND(C1:C5)": failure("#VALUE!"), "NOT(A3)": yes, "NOT(TRUE())": no,
	"ROUND(B3,2)": number(2.68), "ROUND(-2.5,0)": number(-3), "ROUND(1.005,2)": number(1.01), "ROUND(B4*3,1)": number(3.5), "ROUND(1250,-2)": number(1300),
	"ROUND(49,-2)": number(0), "ROUND(0.5,0)": number(1), "ROUND(0.004,1)": number(0), "ROUND(9.996,2)": number(10), "ROUND(123456.5,12)": number(123456.5),
	"ROUNDUP(B1+B2,1)": number(0.3), "ROUNDUP(-3.01,0)": number(-4), "ROUNDUP(0.004,-1)": number(10), "ROUNDUP(0,-1)": number(0),
	"ROUNDDOWN(4.35*100,0)": number(435), "ROUNDDOWN(-3.99,1)": number(-3.9),
	"'柱 C1''s'!$A$1+Data!A$1": number(13), "span/2": number(1365), "SUM(荷重)": number(30.5),
}

func TestFormulasGiveWhatExcelDefines(t *testing.T) {
	for formula, want := range known {
		if got, err := arithmetic.Evaluate("="+formula, "Data", sample); err != nil || got != want {
			t.Errorf("%s = %v, %v; want %v", formula, got, err, want)
		}
	}
}

func TestARefusalNamesItsCause(t *testing.T) {
	for formula, want := range map[string]string{
		"VLOOKUP(A1,A1:B5,2)": "VLOOKUP", "IF(1,1,_xlfn.XLOOKUP(1,A:A,B:B))": "XLOOKUP", "LOG10(2)": "LOG10", "IFERROR(PI(),0)": "PI",
		"SUM({1,2})": "array constant", "[1]Data!A1": "another workbook", "SUM(Data:Other!A1)": "across sheets", "SUM(T[a])": "T[a]",
		"A1:A2*2": "A1:A2", "SUM(A1:A2 A2:B2)": "A2:B2", "SUM(A1:IF(1,A2))": "computed ends", "unknown": "unknown", "SUM(IF(1,A1:A2))": "A1:A2",
		"": "missing", "1+": "missing", "(1": "missing", `"a`: "a", "SUM(1,)": "empty argument", "ROUND(1)": "ROUND with 1", ".": ".",
		"0^0": "0^0", "IFERROR(0^0,2)": "0^0", "(-8)^(1/3)": "negative", "1E-200*1E-110": "too small", "0.1^400": "too small", "0.12345678901234567": "cannot hold",
		"D4*2": `"1.5"`, `"1/2"+0`: `"1/2"`, "IF(C2,1,2)": "condition", `SUM("1")`: "text", "SUM(D1)": "TRUE", "MAX(IF(1,A3),-1)": "blank",
		"D1=1": "compared", `D1&""`: "joined", `1E+20&""`: "joined", `1/3&""`: "12 digits", `C1<"z"`: "order", `"ｽｷﾞ"="すぎ"`: "take as equal",
		"(B1+B2-0.3)": "15 digits", "(B1+B2-0.3)*1E+17": "15 digits", "SUM(B1:B2,B5)": "15 digits", "5+1E-14=5": "15 digits",
		"ROUNDUP(1.0000000000001,0)": "rounding", "ROUND(1,0.5)": "places", strings.Repeat("(", 1<<20): "more characters",
	} {
		got, err := arithmetic.Evaluate(formula, "Data", sample)
		refusal, isRefusal := errors.AsType[arithmetic.Unsupported](err)
		if !isRefusal || !strings.Contains(refusal.What, want) || lang.Explain(err).Ja == "" {
			t.Errorf("%.40s = %v, %v; want a refusal with %q", formula, got, err, want)
		}
	}
}

func TestAnErrorFromTheCellsIsPassedOnOnlyIfTheyAreRead(t *testing.T) {
	for _, formula := range []string{"Gone!A1", "IFERROR(Gone!A1,0)", "SUM(Gone!A1:A2)"} {
		if _, err := arithmetic.Evaluate(formula, "Data", sample); !errors.Is(err, errNoSheet) {
			t.Errorf("%s: %v", formula, err)
		}
	}
	for _, formula := range []string{"IF(1,2,Gone!A1)", "IF(0,Gone!A1,2)", "IFERROR(2,Gone!A1)"} {
		if got, err := arithmetic.Evaluate(formula, "Data", sample); err != nil || got != number(2) {
			t.Errorf("%s = %v, %v", formula, got, err)
		}
	}
}

func FuzzEvaluate(f *testing.F) {
	for formula := range known {
		f.Add(formula)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		got, err := arithmetic.Evaluate(formula, "Data", sample)
		if err == nil && (got.Kind == arithmetic.Blank || math.IsNaN(got.Number) || math.IsInf(got.Number, 0)) {
			t.Errorf("%s = %v", formula, got)
		}
	})
}
