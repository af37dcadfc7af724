package build

// Limits on a chain, counted after calls are inlined and loops unrolled.
const (
	maxSteps          = 5000
	maxStepOperations = 2000
	maxOperations     = 50_000
	maxCallDepth      = 32
	// maxBranchDepth and maxTablePoints keep a formula within Excel's 64 levels of nesting.
	maxBranchDepth = 60
	maxTablePoints = 50
	maxIterations  = 1000
	maxSolverCalls = 8
	maxLawSteps    = 200
	maxInputs      = 200

	// A unit of work is about one node of syntax visited.
	maxWork        = 500_000
	maxLibraryWork = 5_000_000
	faultCost      = 50
)
