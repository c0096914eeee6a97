package ui

import "math"

// Span returns how far t has come from one time to another, from 0 to 1.
func Span(t, from, to float64) float64 {
	if t >= to {
		return 1
	}
	return max((t-from)/(to-from), 0)
}

// Lerp returns the value a share t of the way from a to b.
func Lerp(a, b, t float64) float64 { return a + (b-a)*t }

// Smooth starts and ends gently.
func Smooth(t float64) float64 { return t * t * (3 - 2*t) }

// Out starts fast and ends gently.
func Out(t float64) float64 { return 1 - (1-t)*(1-t)*(1-t) }

// Pop overshoots a little before it settles.
func Pop(t float64) float64 {
	const overshoot = 1.7
	t--
	return 1 + t*t*((overshoot+1)*t+overshoot)
}

// Bump rises from 0 to 1 and falls back.
func Bump(t float64) float64 { return math.Sin(math.Pi * t) }

// Noise gives the same value from 0 to 1 for the same numbers, so particles need no memory.
func Noise(a, b int) float64 {
	h := uint64(a+1)*0x9E3779B97F4A7C15 ^ uint64(b+1)*0xC2B2AE3D27D4EB4F
	h = (h ^ h>>31) * 0xBF58476D1CE4E5B9
	return float64(h>>40) / (1 << 24)
}
