package quantity

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

// The factors are those of NIST SP 811, appendix B, where they are not exact by definition.
func TestUnitsAsEngineersTypeThem(t *testing.T) {
	area, stiffness := Length.Mul(Length), Force.Div(Length)
	for _, test := range []struct {
		text string
		dim  Dim
		want float64
	}{
		{"88.8 mm", Length, 88.8}, {"10cm", Length, 100}, {"2.96 M", Length, 2960}, {"4 in.", Length, 101.6}, {"8ft", Length, 2438.4},
		{"１２．５㎜", Length, 12.5}, {"−3 mm", Length, -3}, {"1,250.5 mm", Length, 1250.5}, {"1 250 mm", Length, 1250}, {"12,5 mm", Length, 12.5},
		{"1 kN", Force, 1000}, {"1 kgf", Force, 9.80665}, {"1 t", Force, 9806.65}, {"1 lbf", Force, 4.448222}, {"1 kips", Force, 4448.222},
		{"1 tf/cm2", Stress, 98.0665}, {"1 t/cm²", Stress, 98.0665}, {"1 kg/㎠", Stress, 0.0980665}, {"1 N/mm²", Stress, 1}, {"1 N mm-2", Stress, 1},
		{"1 psi", Stress, 6.894757e-3}, {"1.44e3 ksi", Stress, 1440 * 6.894757}, {"10.5 GPa", Stress, 10500}, {"1e6 Pa", Stress, 1}, {"1 kN/m^2", Stress, 1e-3},
		{"1 cm^4", area.Mul(area), 1e4}, {"1 cm⁴", area.Mul(area), 1e4}, {"1 in**2", area, 645.16}, {"2 1/cm2", Dim{}.Div(area), 0.02},
		{"1 kN·m", moment, 1e6}, {"1 kNm", moment, 1e6}, {"1 lbf-ft", moment, 1355.818}, {"1 kip/in", stiffness, 175.1268},
		{"1 N/(mm*cm)", Stress, 0.1}, {"1 kgf/cm/cm", Stress, 0.0980665}, {"350 kg/m3", Density, 350e-9}, {"0.4 g/cm3", Density, 400e-9},
		{"3", Dim{}, 3}, {"12%", Dim{}, 0.12},
	} {
		if got, _, err := Parse(test.text, test.dim); err != nil || !scalar.EqualWithinRel(got, test.want, 1e-6) {
			t.Errorf("%s: got %v, %v; want %v", test.text, got, err, test.want)
		}
	}
}

func TestWhatCannotBeReadOneWayIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"88.8": "has no unit", "3 kN": "a length (mm) is needed", "3 cn": "is unknown", "1,250 mm": "can mean 1250 or 1.250",
		"1.2.3 mm": "separators", "2 1 mm": "not one number", "3-4 mm": "not one number", "10² mm": "", "1/2 mm": "not one number",
		"NaN mm": "not a number", "1e999 mm": "too large", "1e308 m": "too large", "1 mm2/mm*mm": "two ways", "1 (mm": "not closed",
		"1 mm^9999999": "out of range", "5 nm": "is unknown", "2024/1/5": "not one number",
	} {
		if got, _, err := Parse(text, Length); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestAKnownDecimalMarkSettlesAComma(t *testing.T) {
	for decimal, want := range map[Decimal]float64{DecimalPoint: 1250, DecimalComma: 1.25} {
		if got, _, err := Split("1,250", decimal); err != nil || got != want {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}

func TestFormatNeverHidesAValueOrADifference(t *testing.T) {
	for number, want := range map[float64]string{0.0000123456: "1.235e-5", 123456.7: "123457", 9.99996: "10", -0.5: "-0.5", 2.5e9: "2.5e9"} {
		if got := Format(number, Digits); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if a, b := Apart(1.00004, 1); a != "1.00004" || b != "1" {
		t.Errorf("got %s and %s", a, b)
	}
	if a, b := Apart(math.Nextafter(1, 2), 1); a == b {
		t.Errorf("both are %s", a)
	}
}

// A quantity that is accepted is finite, and reads back from the way kugi shows it, in every system.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"141tf/cm2", "1,250.5 N/(mm*cm)", "８８．８㎜", "2 1/cm^0.5", "3 kN·m", "12%", "1e-3 kg/m3", "1 234,5 lbf-ft"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, rest, _ := Split(text, DecimalUnknown)
		written, _ := ParseUnit(rest)
		value, u, err := Parse(text, written.Dim)
		if err != nil {
			return
		}
		if math.IsNaN(value) || math.IsInf(value, 0) {
			t.Fatalf("%q is %v", text, value)
		}
		for _, shown := range []Unit{u, SI.Unit(u.Dim, ""), Kgf.Unit(u.Dim, ""), US.Unit(u.Dim, "")} {
			again := "2 " + shown.Name
			if got, _, err := Parse(again, u.Dim); err != nil || !scalar.EqualWithinRel(got, 2*shown.Size, 1e-6) {
				t.Fatalf("%q is shown as in %q, which reads as %v, %v", text, again, got, err)
			}
		}
	})
}
