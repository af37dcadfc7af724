package japan2001

import "github.com/kugi/kugi/host/unit"

// Species is a kind of ungraded timber.
type Species string

const (
	Akamatsu  Species = "akamatsu"  // Title-ja: あかまつ; Also: 赤松 | Japanese red pine | あかまつ（無等級） | あかまつ（無等級材） | あかまつ無等級 | 赤松（無等級） | 赤松（無等級材） | 赤松無等級
	Kuromatsu Species = "kuromatsu" // Title-ja: くろまつ; Also: 黒松 | Japanese black pine | くろまつ（無等級） | くろまつ（無等級材） | くろまつ無等級 | 黒松（無等級） | 黒松（無等級材） | 黒松無等級
	Beimatsu  Species = "beimatsu"  // Title-ja: べいまつ; Also: 米松 | 米まつ | Douglas fir | べいまつ（無等級） | べいまつ（無等級材） | べいまつ無等級 | 米松（無等級） | 米松（無等級材） | 米松無等級
	Karamatsu Species = "karamatsu" // Title-ja: からまつ; Also: 唐松 | 落葉松 | から松 | Japanese larch | からまつ（無等級） | からまつ（無等級材） | からまつ無等級 | 唐松（無等級） | 唐松（無等級材） | 唐松無等級
	Hiba      Species = "hiba"      // Title-ja: ひば; Also: 檜葉 | 桧葉 | ひば（無等級） | ひば（無等級材） | ひば無等級 | 檜葉（無等級） | 檜葉（無等級材） | 檜葉無等級
	Hinoki    Species = "hinoki"    // Title-ja: ひのき; Also: 桧 | 檜 | Japanese cypress | ひのき（無等級） | ひのき（無等級材） | ひのき無等級 | 桧（無等級） | 桧（無等級材） | 桧無等級 | 檜（無等級） | 檜（無等級材） | 檜無等級
	Beihi     Species = "beihi"     // Title-ja: べいひ; Also: 米桧 | 米檜 | べいひ（無等級） | べいひ（無等級材） | べいひ無等級 | 米桧（無等級） | 米桧（無等級材） | 米桧無等級 | 米檜（無等級） | 米檜（無等級材） | 米檜無等級
	Beihiba   Species = "beihiba"   // Title-ja: べいひば; Also: 米ひば | 米檜葉 | 米桧葉 | べいひば（無等級） | べいひば（無等級材） | べいひば無等級 | 米ひば（無等級） | 米ひば（無等級材） | 米ひば無等級
	Tsuga     Species = "tsuga"     // Title-ja: つが; Also: 栂 | つが（無等級） | つが（無等級材） | つが無等級 | 栂（無等級） | 栂（無等級材） | 栂無等級
	Beitsuga  Species = "beitsuga"  // Title-ja: べいつが; Also: 米栂 | 米つが | western hemlock | べいつが（無等級） | べいつが（無等級材） | べいつが無等級 | 米栂（無等級） | 米栂（無等級材） | 米栂無等級
	Momi      Species = "momi"      // Title-ja: もみ; Also: 樅 | もみ（無等級） | もみ（無等級材） | もみ無等級 | 樅（無等級） | 樅（無等級材） | 樅無等級
	Ezomatsu  Species = "ezomatsu"  // Title-ja: えぞまつ; Also: 蝦夷松 | えぞ松 | えぞまつ（無等級） | えぞまつ（無等級材） | えぞまつ無等級 | 蝦夷松（無等級） | 蝦夷松（無等級材） | 蝦夷松無等級
	Todomatsu Species = "todomatsu" // Title-ja: とどまつ; Also: 椴松 | とど松 | とどまつ（無等級） | とどまつ（無等級材） | とどまつ無等級 | 椴松（無等級） | 椴松（無等級材） | 椴松無等級
	Benimatsu Species = "benimatsu" // Title-ja: べにまつ; Also: 紅松 | べにまつ（無等級） | べにまつ（無等級材） | べにまつ無等級 | 紅松（無等級） | 紅松（無等級材） | 紅松無等級
	Sugi      Species = "sugi"      // Title-ja: すぎ; Also: 杉 | Japanese cedar | すぎ（無等級） | すぎ（無等級材） | すぎ無等級 | 杉（無等級） | 杉（無等級材） | 杉無等級
	Beisugi   Species = "beisugi"   // Title-ja: べいすぎ; Also: 米杉 | 米すぎ | western red cedar | べいすぎ（無等級） | べいすぎ（無等級材） | べいすぎ無等級 | 米杉（無等級） | 米杉（無等級材） | 米杉無等級
	Spruce    Species = "spruce"    // Title-ja: スプルース; Also: スプルース（無等級） | スプルース（無等級材） | スプルース無等級
	Kashi     Species = "kashi"     // Title-ja: かし; Also: 樫 | かし（無等級） | かし（無等級材） | かし無等級 | 樫（無等級） | 樫（無等級材） | 樫無等級
	Kuri      Species = "kuri"      // Title-ja: くり; Also: 栗 | くり（無等級） | くり（無等級材） | くり無等級 | 栗（無等級） | 栗（無等級材） | 栗無等級
	Nara      Species = "nara"      // Title-ja: なら; Also: 楢 | なら（無等級） | なら（無等級材） | なら無等級 | 楢（無等級） | 楢（無等級材） | 楢無等級
	Buna      Species = "buna"      // Title-ja: ぶな; Also: 橅 | 山毛欅 | ぶな（無等級） | ぶな（無等級材） | ぶな無等級 | 橅（無等級） | 橅（無等級材） | 橅無等級
	Keyaki    Species = "keyaki"    // Title-ja: けやき; Also: 欅 | けやき（無等級） | けやき（無等級材） | けやき無等級 | 欅（無等級） | 欅（無等級材） | 欅無等級
)

// Row is the standard strengths of a species, in MPa.
type Row struct{ Compression, Tension, Bending, Shear unit.Ratio }

var ungraded = map[Species]Row{
	Akamatsu:  {22.2, 17.7, 28.2, 2.4},
	Kuromatsu: {22.2, 17.7, 28.2, 2.4},
	Beimatsu:  {22.2, 17.7, 28.2, 2.4},

	Karamatsu: {20.7, 16.2, 26.7, 2.1},
	Hiba:      {20.7, 16.2, 26.7, 2.1},
	Hinoki:    {20.7, 16.2, 26.7, 2.1},
	Beihi:     {20.7, 16.2, 26.7, 2.1},
	Beihiba:   {20.7, 16.2, 26.7, 2.1},

	Tsuga:    {19.2, 14.7, 25.2, 2.1},
	Beitsuga: {19.2, 14.7, 25.2, 2.1},

	Momi:      {17.7, 13.5, 22.2, 1.8},
	Ezomatsu:  {17.7, 13.5, 22.2, 1.8},
	Todomatsu: {17.7, 13.5, 22.2, 1.8},
	Benimatsu: {17.7, 13.5, 22.2, 1.8},
	Sugi:      {17.7, 13.5, 22.2, 1.8},
	Beisugi:   {17.7, 13.5, 22.2, 1.8},
	Spruce:    {17.7, 13.5, 22.2, 1.8},

	Kashi: {27.0, 24.0, 38.4, 4.2},

	Kuri:   {21.0, 18.0, 29.4, 3.0},
	Nara:   {21.0, 18.0, 29.4, 3.0},
	Buna:   {21.0, 18.0, 29.4, 3.0},
	Keyaki: {21.0, 18.0, 29.4, 3.0},
}

// CompressiveStrength is the standard strength of ungraded timber.
//
//	Clause: Notification 1452
//	Symbol: F_c
//	Title: Standard compressive strength
//	Title-ja: 圧縮の基準強度
//	Checked: mdo3-system/mdo3 and you0810jmsdf/pascal-editor on GitHub; beihiba only in the second
func CompressiveStrength(species Species) unit.Stress {
	return ungraded[species].Compression * unit.MPa
}

// TensileStrength is the standard strength of ungraded timber.
//
//	Clause: Notification 1452
//	Symbol: F_t
//	Title: Standard tensile strength
//	Title-ja: 引張りの基準強度
//	Checked: one source, mdo3-system/mdo3 on GitHub
func TensileStrength(species Species) unit.Stress {
	return ungraded[species].Tension * unit.MPa
}

// BendingStrength is the standard strength of ungraded timber.
//
//	Clause: Notification 1452
//	Symbol: F_b
//	Title: Standard bending strength
//	Title-ja: 曲げの基準強度
//	Checked: one source, mdo3-system/mdo3 on GitHub
func BendingStrength(species Species) unit.Stress {
	return ungraded[species].Bending * unit.MPa
}

// ShearStrength is the standard strength of ungraded timber.
//
//	Clause: Notification 1452
//	Symbol: F_s
//	Title: Standard shear strength
//	Title-ja: せん断の基準強度
//	Checked: one source, mdo3-system/mdo3 on GitHub
func ShearStrength(species Species) unit.Stress {
	return ungraded[species].Shear * unit.MPa
}

// IsSoftwood is false of the five broad-leaved species.
//
//	Clause: Notification 1452
//	Symbol: softwood
//	Title: Softwood
//	Title-ja: 針葉樹
//	Checked: botany; the notification's own grouping was not seen
func IsSoftwood(species Species) bool {
	return species != Kashi && species != Kuri && species != Nara && species != Buna && species != Keyaki
}
