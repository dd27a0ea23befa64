package solver

import "fmt"

// effort is a forecast of what a search takes.
type effort struct{ bytes, steps float64 }

// then returns the effort of e followed by f.
func (e effort) then(f effort) effort { return effort{max(e.bytes, f.bytes), e.steps + f.steps} }

// mostSteps is several hours of one core.
const mostSteps = 1e13

// admit returns an error unless the effort is within the limits.
func (s Settings) admit(e effort) error {
	if err := s.fit(e.bytes); err != nil {
		return err
	}
	if e.steps > mostSteps {
		return fmt.Errorf("%w: it needs about %.0e steps, and the limit is %.0e", ErrTooLarge, e.steps, mostSteps)
	}
	return nil
}

// fit returns an error unless that many bytes are within the limit.
func (s Settings) fit(bytes float64) error {
	if bytes <= float64(s.MaxMemory) {
		return nil
	}
	return fmt.Errorf("%w: it needs %s of memory or more, and the limit is %s", ErrTooLarge, byteSize(bytes), byteSize(float64(s.MaxMemory)))
}

func byteSize(bytes float64) string {
	for _, unit := range []string{"bytes", "KiB", "MiB", "GiB", "TiB"} {
		if bytes < 999.5 {
			return fmt.Sprintf("%.3g %s", bytes, unit)
		}
		bytes /= 1024
	}
	return "1 PiB"
}
