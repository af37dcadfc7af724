package quantity

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host/internal/base/lang"
)

func mustUnit(t *testing.T, name string) Unit {
	t.Helper()
	if name == "" {
		return Unit{}
	}
	u, err := ParseUnit(name)
	if err != nil {
		t.Fatal(err)
	}
	return u
}

// wantRefusal also requires that the whole message has its Japanese.
func wantRefusal(t *testing.T, text string, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("%s: got %v; want an error with %q", text, err, words)
		return
	}
	if japanese := lang.Explain(err).Ja; !strings.Contains(japanese, "ください") || strings.Contains(japanese, "%!") {
		t.Errorf("%s: the Japanese is %q", text, japanese)
	}
}

// An inch is 25.4 mm, and a kip is 4448.2216152605 N, by definition.
func TestFractionsMarksAndLocalUnits(t *testing.T) {
	const kip = 4448.2216152605
	for _, c := range []struct {
		text, bare string
		dim        Dim
		want       float64
	}{
		{`5.5"`, "mm", Length, 139.7}, {"5.5”", "", Length, 139.7}, {"5.5″", "", Length, 139.7}, {"5.5''", "", Length, 139.7}, {"8'", "", Length, 2438.4},
		{"5½", "in", Length, 139.7}, {"5 ½", `"`, Length, 139.7}, {"5 1/2", "in", Length, 139.7}, {"1-1/2", "in", Length, 38.1}, {"-1-1/2", "in", Length, -38.1},
		{"3/4 in", "mm", Length, 19.05}, {"¾″", "", Length, 19.05}, {"1/2", "'", Length, 152.4}, {"５　１／２＂", "", Length, 139.7}, {"2½ m", "", Length, 2500},
		{`9'-0"`, "", Length, 2743.2}, {`9' 6 1/2"`, "mm", Length, 2908.3}, {"9 ft 6 in", "", Length, 2895.6}, {"9’-6½”", "", Length, 2908.3},
		{"9′6″", "", Length, 2895.6}, {"9'-6", "in", Length, 2895.6}, {`-1'-6"`, "", Length, -457.2}, {`0'-3/4"`, "", Length, 19.05}, {`9'-6-1/2"`, "", Length, 2908.3},
		{"1'250", "mm", Length, 1250}, {"1’250 mm", "", Length, 1250},
		{"1/300", "", Dim{}, 1.0 / 300}, {"3/2", "-", Dim{}, 1.5}, {"1½", "", Dim{}, 1.5},
		{"▲5", "kN", Force, -5000}, {"△ ５.５ kN", "", Force, -5500},
		{"5k", "", Force, 5 * kip}, {"5 K", "lbf", Force, 5 * kip}, {"2 k/in", "", Force.Div(Length), 2 * kip / 25.4}, {"1 k-ft", "", moment, kip * 304.8},
		{"1.2 MN", "", Force, 1.2e6}, {"30 daN", "", Force, 300}, {"2 MNm", "", moment, 2e9}, {"10 daN/cm2", "", Stress, 1},
		{"105ミリ", "", Length, 105}, {"12センチ", "", Length, 120}, {"3メートル", "", Length, 3000}, {"3ﾒｰﾄﾙ", "", Length, 3000}, {"9", "ミリメートル", Length, 9},
	} {
		got, _, err := ParseIn(c.text, c.dim, mustUnit(t, c.bare), DecimalUnknown)
		if err != nil || !scalar.EqualWithinRel(got, c.want, 1e-14) {
			t.Errorf("%s in %q: got %v, %v; want %v", c.text, c.bare, got, err, c.want)
		}
	}
}

func TestWhatOnlyLooksLikeAQuantityIsRefused(t *testing.T) {
	for _, c := range []struct {
		text, bare string
		dim        Dim
		want       string
	}{
		{"1/2", "mm", Length, "not one number"}, {"5 1/2", "cm", Length, "not one number"}, {"105/120 mm", "", Length, "not one number"},
		{"1/2", "", Length, "no unit"}, {"1/2", "kN", Force, "not one number"}, {"1/2", "%", Dim{}, "not one number"},
		{"11/2", "in", Length, "not one number"}, {"5/4 in", "", Length, "not one number"}, {"1/0", "", Dim{}, "not one number"}, {"0/0 in", "", Length, "not one number"},
		{"1/2/3", "in", Length, "not one number"}, {"5.5½", "in", Length, "not one number"}, {"½5", "in", Length, "not one number"}, {"1/2 kN", "", Length, "a length"},
		{`9'-14"`, "", Length, "fewer than 12"}, {`9'-3/2"`, "", Length, "fewer than 12"}, {`9'-6"`, "kN", Force, "unit"}, {"▲-5", "kN", Force, "not a number"},
		{"5k", "kN", Force, "a thousand kN"}, {"5k", "", Length, "unknown"}, {"5 k/mm", "", Force.Div(Length), "unknown"}, {"5 mN", "", Force, "unknown"},
		{"105×120", "mm", Length, "is a section"}, {"105角", "", Length, "is a section"}, {"2x6", "in", Length, "nominal"}, {"2-204", "mm", Length, "nominal"},
		{"1,250", "mm", Length, "can mean"}, {"1.2.3", "mm", Length, "separators"}, {"3 mm", "", Dim{}, "leave the unit out"}, {"1 (mm", "", Length, "not closed"},
	} {
		_, _, err := ParseIn(c.text, c.dim, mustUnit(t, c.bare), DecimalUnknown)
		wantRefusal(t, c.text, err, c.want)
	}
}

func TestASectionInOneCell(t *testing.T) {
	for _, c := range []struct {
		text, bare    string
		first, second float64
	}{
		{"105×105", "mm", 105, 105}, {"105x120", "mm", 105, 120}, {"105*120", "mm", 105, 120}, {"105 X 120 mm", "cm", 105, 120}, {"105mmx120mm", "", 105, 120},
		{"１０５×１２０", "mm", 105, 120}, {"105角", "mm", 105, 105}, {"10.5cm角", "", 105, 105}, {"□105", "mm", 105, 105}, {"□-105×120", "mm", 105, 120},
		{"10.5cm×12cm", "mm", 105, 120}, {"10,5 x 12", "cm", 105, 120}, {"12x16", "cm", 120, 160}, {"12x12 mm", "", 12, 12}, {"38x89", "mm", 38, 89},
		{`3.5"×5.5"`, "", 88.9, 139.7}, {"1-1/2x3-1/2", "in", 38.1, 88.9}, {`3⅛ x 12"`, "mm", 79.375, 304.8}, {"2.0x6.0 in", "", 50.8, 152.4}, {"105×120ミリ", "", 105, 120},
	} {
		first, second, isSection, err := ParseSection(c.text, mustUnit(t, c.bare), DecimalUnknown)
		if !isSection || err != nil || !scalar.EqualWithinRel(first, c.first, 1e-14) || !scalar.EqualWithinRel(second, c.second, 1e-14) {
			t.Errorf("%s in %q: got %v, %v, %v, %v", c.text, c.bare, first, second, isSection, err)
		}
	}
	for _, text := range []string{"", "105", "105 mm", "C1", "1-1/2", "2-3", "204", "2×10³", "2.1x10^5", "2x3 kN", "105×105×3000", "角", "-105x105"} {
		if _, _, isSection, err := ParseSection(text, mustUnit(t, "mm"), DecimalUnknown); isSection || err != nil {
			t.Errorf("%s is taken for a section: %v", text, err)
		}
	}
}

func TestANominalSizeIsNeverAnActualOne(t *testing.T) {
	refuses := func(text, bare, words string) {
		_, _, isSection, err := ParseSection(text, mustUnit(t, bare), DecimalUnknown)
		wantRefusal(t, text, err, words)
		if !isSection {
			t.Errorf("%s is not taken for a section", text)
		}
	}
	for _, text := range []string{"2x6", "2×4", "4x4", "6x6", "2X16", "3-2x6", "2-204", "(2) 2x10", "2-ply 2x8", `2"x6"`, "2x6 in", "6x18 in", "２×４"} {
		for _, bare := range []string{"", "mm", "in", "m"} {
			refuses(text, bare, "nominal")
		}
	}
	refuses("6x18", "in", "nominal")
	refuses(`2"x6"`, "cm", "nominal")
	refuses("2-38x89", "mm", "several pieces")
	refuses("105x120", "", "no unit")
	refuses("105x120", "kN", "no unit")
}
