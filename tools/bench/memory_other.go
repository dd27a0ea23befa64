//go:build !unix

package main

import "os"

// forgetOwnPeak has nothing to do here.
func forgetOwnPeak() {}

// peakMegabytes is not known here.
func peakMegabytes(*os.ProcessState) float64 { return 0 }
