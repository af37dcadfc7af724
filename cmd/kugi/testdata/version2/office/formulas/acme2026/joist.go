package acme2026

import (
	"math"

	"github.com/kugi/kugi/host/unit"
)

// MidspanMoment is that of a simple span under an even load.
//
//	Clause: eq. 1
//	Symbol: M
func MidspanMoment(w unit.ForcePerLength, L unit.Length) unit.Moment {
	return w * L * L / 8
}

// DepthFactor lowers the strength of a deep joist.
//
//	Clause: eq. 2
//	Symbol: k_h
func DepthFactor(h unit.Length) unit.Ratio {
	if h <= 300*unit.Mm {
		return 1
	}
	return math.Pow(300*unit.Mm/h, 1.0/9)
}

// AllowableMoment is that of a rectangle.
//
//	Clause: eq. 3
//	Symbol: M_a
func AllowableMoment(kh unit.Ratio, fb unit.Stress, b, h unit.Length) unit.Moment {
	return kh * fb * b * h * h / 6
}
