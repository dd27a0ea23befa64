package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/isosift/isosift/molecule"
)

// Correction is a smooth function of a molecule's composition, which a [Part] adds to its
// sum. It lets a branch or a ring be worth more in one region of formulas than in another.
//
// A formula has a place, given by log N and by its atoms of H, O, N, S, F, Cl, and Br or I,
// each divided by N. A centre at the distance r from that place has the nearness
// (1 + r)·exp(−r), the Matérn-3/2 kernel, and adds its nearness times
//
//	Adds[0] + Adds[1] × share 1 + Adds[2] × share 2 + ...
//
// A share is a count divided by N. In their order, the counts are those of CH3, CH2, CH and
// CH0 with single bonds only; ring atoms; aromatic atoms; double bonds; triple bonds; OH;
// O between two atoms; =O; NH and NH2; zagreb2 − zagreb1, which follows the polarity; and wiener/N².
//
// All isomers have the same nearness, so for one formula the correction only changes the
// coefficients of some features, and the sum is ranked as exactly as without it.
type Correction struct {
	// Stretch multiplies the differences of two places, before their distance is taken.
	Stretch Place
	Centres []Centre
}

// Place is where a formula lies among the centres of a [Correction].
type Place [8]float64

// Centre is a place, and what is added there.
type Centre struct {
	At   Place
	Adds Shares
}

// Shares are 1 and then the shares of a [Correction], or the numbers that multiply them.
type Shares [15]float64

// The positions in Shares.
const (
	wholeShare  = 0
	methylShare = iota // CH2, CH and CH0 follow
	_
	_
	_
	ringShare
	aromaticShare
	doubleShare
	tripleShare
	hydroxylShare
	etherShare
	oxoShare
	aminoShare
	polarityShare
	wienerShare
)

var zagreb1, zagreb2, wiener = descriptorFeature("zagreb1"), descriptorFeature("zagreb2"), descriptorFeature("wiener")

// eachShare calls add with each share to which a feature adds, and how much one of it adds.
func (f Feature) eachShare(add func(share int, amount float64)) {
	switch {
	case f == zagreb2:
		add(polarityShare, 1)
	case f == zagreb1:
		add(polarityShare, -1)
	case f == wiener:
		add(wienerShare, 1)
	case f.Kind() == RingAtomCount:
		add(ringShare, 1)
	case f.Kind() == GroupCount:
		eachShareOf(f.firstCode().atomType(), add)
	}
}

func eachShareOf(t molecule.AtomType, add func(share int, amount float64)) {
	switch {
	case t.IsAromatic():
		add(aromaticShare, 1)
	case t.Bonding == molecule.OneTriple:
		add(tripleShare, 0.5)
	case t.Excess() > 0:
		add(doubleShare, 0.5*float64(t.Excess()))
	}
	single := t.Bonding == molecule.SingleBonds
	switch {
	case t.Element == molecule.C && single && t.Degree() > 0:
		add(methylShare+t.Degree()-1, 1)
	case t.Element == molecule.O && t.Hydrogens > 0:
		add(hydroxylShare, 1)
	case t.Element == molecule.O && t.Degree() == 2:
		add(etherShare, 1)
	case t.Element == molecule.O:
		add(oxoShare, 1)
	case t.Element == molecule.N && t.Hydrogens > 0:
		add(aminoShare, 1)
	}
}

// Composition returns what a [Correction] sees of a molecule.
//
// Deprecated: for isosift's own use.
func (p *Profile) Composition() (Place, Shares) {
	p.Values()
	return p.composition.place(), p.shares
}

func sharesOf(values []FeatureValue, atoms int) Shares {
	var shares Shares
	for _, v := range values {
		v.Feature.eachShare(func(share int, amount float64) { shares[share] += float64(amount * v.Value) })
	}
	for i := range shares {
		shares[i] /= float64(atoms)
	}
	shares[wholeShare] = 1
	return shares
}

func (c composition) place() Place {
	n := float64(c.carbons + c.heteroAtoms)
	place := Place{math.Log(n)}
	for i, count := range [...]int{c.hydrogens, c.oxygens, c.nitrogens, c.sulfurs, c.fluorines, c.chlorines, c.heavyHalogens} {
		place[i+1] = float64(count) / n
	}
	return place
}

// Nearness is 1 for two places that are the same, and falls smoothly to 0 as they part.
//
// Deprecated: for isosift's own use.
func (c *Correction) Nearness(a, b Place) float64 {
	squares := 0.0
	for i, stretch := range c.Stretch {
		difference := (a[i] - b[i]) * stretch
		squares += float64(difference * difference)
	}
	r := math.Sqrt(squares)
	return (1 + r) * math.Exp(-r)
}

// at returns what multiplies each share at a place. The correction may be nil.
func (c *Correction) at(place Place) (adds Shares) {
	if c == nil {
		return adds
	}
	for i := range c.Centres {
		nearness := c.Nearness(place, c.Centres[i].At)
		for share, x := range &c.Centres[i].Adds {
			adds[share] += float64(nearness * x)
		}
	}
	return adds
}

func (c *Correction) validate() (err error) {
	if c == nil {
		return nil
	}
	if len(c.Centres) == 0 {
		return errors.New("correction: it has no centre")
	}
	numbers := slices.Clone(c.Stretch[:])
	for _, centre := range c.Centres {
		numbers = append(append(numbers, centre.At[:]...), centre.Adds[:]...)
	}
	for _, x := range numbers {
		err = cmp.Or(err, checkCoefficient(x))
	}
	if err != nil {
		return fmt.Errorf("correction: %w", err)
	}
	return nil
}

// Sized is a part as it stands for the isomers of one formula: a constant, and a single
// coefficient for each feature.
//
// Deprecated: for isosift's own use.
type Sized struct {
	part       *Part
	atoms      int
	factors    [3]float64
	correction Shares
}

// For returns the part as it stands for a formula.
//
// Deprecated: for isosift's own use.
func (part *Part) For(f molecule.Formula) *Sized {
	return &Sized{part, f.HeavyAtoms(), SizeFactors(f.HeavyAtoms()), part.Correction.at(compositionOfFormula(f).place())}
}

// Constant returns what is added for every isomer.
func (s *Sized) Constant() float64 { return s.part.Constant(s.atoms) + s.correction[wholeShare] }

// Coefficient returns what multiplies a feature's value.
func (s *Sized) Coefficient(f Feature) float64 {
	c := s.part.Features[f].At(s.factors)
	if s.part.Correction != nil {
		f.eachShare(func(share int, amount float64) { c += amount * s.correction[share] / float64(s.atoms) })
	}
	return c
}
