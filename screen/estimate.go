package screen

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen/internal/source"
)

// Estimate is about how many isomers a request chooses.
type Estimate struct {
	// Low and High bound a 95% interval about Count.
	Count, Low, High *big.Int
	// Draws is how many isomers were tested, and Passed how many of those passed. If none was
	// drawn, the count is exact.
	Draws, Passed int
}

const (
	// fewIsomers is how many a formula may have for an exact count to be as quick as drawing.
	fewIsomers = 20_000
	// trialDraws show how many more are needed.
	trialDraws = 1000
	// mostAtomsDrawn bounds the time of an estimate, to a few seconds.
	mostAtomsDrawn = 10_000_000
	// z95 is how many standard deviations a normal 95% interval reaches to each side.
	z95 = 1.959964
)

// EstimateCount is [CountPooled] for requests whose exact count would take too long. It counts the
// isomers that meet the constraints and patterns, draws from them uniformly, and sees what share
// meets the conditions. The same seed gives the same estimate.
//
// It draws until the interval reaches no further than a share of the count, such as 0.02 for
// ±2%. If few isomers pass, it gives up after some seconds, and the interval is wider.
func EstimateCount(ctx context.Context, r Request, formulas []molecule.Formula, within float64, seed uint64) (Estimate, error) {
	if err := checkPool(formulas); err != nil {
		return Estimate{}, err
	}
	if !(within > 0) {
		return Estimate{}, errors.New("the precision of an estimate must be above 0")
	}
	u := urn{request: r.WithDefaults(), formulas: formulas, random: rand.New(rand.NewPCG(seed, 0))}
	u.request.Walked = nil
	sure, err := u.fill(ctx)
	if err != nil {
		return Estimate{}, err
	}
	e, all := Estimate{Count: sure, Low: sure, High: sure}, sumOf(u.sizes)
	if all.Sign() == 0 {
		return e, nil
	}
	mostDraws := max(trialDraws, mostAtomsDrawn/max(1, formulas[largestFirst(formulas)[0]].HeavyAtoms()))
	for wanted := trialDraws; e.Draws < wanted; {
		passed, err := u.draw(ctx, wanted-e.Draws)
		if err != nil {
			return Estimate{}, err
		}
		e.Draws, e.Passed = wanted, e.Passed+passed
		share := float64(e.Passed) / float64(e.Draws)
		low, high := wilson(share, e.Draws)
		e.Count, e.Low, e.High = partOf(all, share, math.Round, sure), partOf(all, low, math.Floor, sure), partOf(all, high, math.Ceil, sure)
		// The reach falls as the root of the draws. A fifth more than it asks for saves another round.
		if excess := (high - share) / (within * max(share, 1/float64(e.Draws))); excess > 1 || share-low > within*share {
			wanted = int(min(float64(mostDraws), 1.2*float64(e.Draws)*max(1, excess*excess)))
		}
	}
	return e, nil
}

// wilson returns a 95% interval for a share (Wilson, J. Am. Stat. Assoc. 22, 209).
func wilson(share float64, draws int) (low, high float64) {
	pull := z95 * z95 / float64(draws)
	middle, reach := share+pull/2, math.Sqrt(pull*(share*(1-share)+pull/4))
	low, high = (middle-reach)/(1+pull), (middle+reach)/(1+pull)
	return max(0, min(low, share)), min(1, max(high, share))
}

// partOf returns sure + share × all. The product keeps four digits, since more would be noise.
func partOf(all *big.Int, share float64, round func(float64) float64, sure *big.Int) *big.Int {
	exact := new(big.Float).Mul(new(big.Float).SetInt(all), big.NewFloat(share))
	whole, _ := exact.Int(nil)
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(0, len(whole.String())-4))), nil)
	digits, _ := exact.Quo(exact, new(big.Float).SetInt(unit)).Float64()
	part := unit.Mul(unit, big.NewInt(int64(round(digits))))
	if part.Cmp(all) > 0 {
		part.Set(all)
	}
	if part.Add(part, sure).Sign() < 0 { // the catalogue may take away what no draw found
		part.SetInt64(0)
	}
	return part
}

// urn is the isomers to draw from: those that the rules allow, of the formulas that cannot be
// counted quickly.
type urn struct {
	request  Request
	formulas []molecule.Formula
	sizes    []*big.Int // by formula; nil for one that is not in the urn
	random   *rand.Rand
}

// fill sets the sizes, and returns how many isomers pass for sure, outside the urn.
func (u *urn) fill(ctx context.Context) (*big.Int, error) {
	u.sizes = make([]*big.Int, len(u.formulas))
	sure := make([]*big.Int, len(u.formulas))
	err := eachFormula(ctx, u.request, u.formulas, largestFirst(u.formulas), func(ctx context.Context, i int, own Request) error {
		p, err := newUnscoredProblem(ctx, own)
		if err != nil {
			return err
		}
		settled, err := p.catalogued()
		if err != nil {
			return err
		}
		if len(p.windows) > 0 || p.space.Filters() {
			size, err := p.space.Unfiltered.Count(ctx)
			if err != nil {
				return p.space.Explain(err)
			}
			if size.Cmp(big.NewInt(fewIsomers)) > 0 {
				u.sizes[i], sure[i] = size, settled.netGain()
				return nil
			}
		}
		sure[i], err = p.count(ctx, settled)
		return err
	})
	return sumOf(sure), err
}

// draw returns how many of so many new draws pass.
func (u *urn) draw(ctx context.Context, draws int) (int, error) {
	quotas, seeds, passed := u.deal(draws), make([]uint64, len(u.formulas)), make([]int, len(u.formulas))
	for i := range seeds {
		seeds[i] = u.random.Uint64()
	}
	positions := slices.DeleteFunc(largestFirst(u.formulas), func(i int) bool { return quotas[i] == 0 })
	err := eachFormula(ctx, u.request, u.formulas, positions, func(ctx context.Context, i int, own Request) error {
		p, err := newUnscoredProblem(ctx, own)
		if err != nil {
			return err
		}
		drawn := take(quotas[i], p.space.Unfiltered.Sample(ctx, seeds[i]))
		passed[i], err = source.CountPassing(own.Settings.Workers, drawn, windowed{p}.newTest, nil)
		return p.space.Explain(err)
	})
	total := 0
	for _, n := range passed {
		total += n
	}
	return total, err
}

// deal gives each of so many draws to a formula, with odds equal to its size.
func (u *urn) deal(draws int) []int {
	all, soFar := sumOf(u.sizes), make([]float64, len(u.sizes))
	for i, size := range u.sizes {
		if size != nil {
			soFar[i], _ = new(big.Rat).SetFrac(size, all).Float64()
		}
	}
	floats.CumSum(soFar, soFar)
	quotas := make([]int, len(soFar))
	for range draws {
		ticket := u.random.Float64() * soFar[len(soFar)-1]
		quotas[sort.Search(len(soFar)-1, func(i int) bool { return soFar[i] > ticket })]++
	}
	return quotas
}
