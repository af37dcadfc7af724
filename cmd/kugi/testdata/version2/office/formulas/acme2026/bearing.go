package acme2026

import "github.com/kugi/kugi/host/unit"

// BearingCapacity is the force that an area A carries at the stress f.
//
//	Clause: bearing, eq. 1
//	Symbol: R
//	Title: Capacity
//	Title-ja: 耐力
func BearingCapacity(f unit.Stress, A unit.Area) unit.Force {
	return f * A
}
