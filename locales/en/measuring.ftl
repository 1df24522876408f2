### Meters of the mains, load cells, pH electrodes and inductive sensors.

## Meters

param-voltage-ratio = Voltage transformer ratio
param-voltage-ratio-help = Primary over secondary: 60 for 6000/100 V. Without a transformer it is 1.
param-current-ratio = Current transformer ratio
param-current-ratio-help = Primary over secondary: 40 for 200/5 A. Without a transformer it is 1.
param-mode = Mode
param-mode-help = Picks the integer ratios and steers calibration. This program only reads it.
param-voltage = Voltage
param-voltage-help = The RMS voltage, times the transformer ratio.
param-current = Current
param-current-help = The RMS current, times the transformer ratio.
param-apparent-power = Apparent power
param-apparent-power-help = Voltage times current.
param-active-power = Active power
param-active-power-help = The power that the load uses.
param-reactive-power = Reactive power
param-reactive-power-help = The power that swings between the load and the mains.
param-power-factor = Power factor
param-power-factor-help = cos φ: active power over apparent power.
param-phase-angle = Phase angle
param-phase-angle-help = The angle between two phases' voltages; normally 120°.
param-line-voltage = Line voltage
param-line-voltage-help = The voltage between two phases.
param-neutral-current = Neutral current
param-neutral-current-help = Near zero while the phases are loaded evenly.
param-frequency = Frequency
param-frequency-help = The frequency of the mains.
term-meter-protocol-help = The module speaks only this one, from the moment that it is written. Most PLCs need Modbus RTU.
term-commit-help = Writing 0x81 stores all settings, and switches the address, the line and the protocol.

## Load cells

param-excitation = Excitation
param-excitation-help = For all cells. Alternating excitation cancels drift from the wiring.
param-sampling-rate = Sampling rate
param-sampling-rate-help = A lower rate gives a steadier weight. Some rates also reject mains hum.
param-scan-rate = { param-sampling-rate }
param-scan-rate-help = { param-sampling-rate-help }
param-channel-on = Channel
param-channel-on-help = Switch it off where no load cell is wired.
param-sensitivity = Sensitivity
param-sensitivity-help = Take the figure from the cell's data sheet, or the next above it.
param-use-tare = Subtract the tare
param-use-tare-help = Switch it on to read the net weight.
param-tare = Tare weight
param-tare-help = The weight of one empty container, in the scale's units.
param-tare-count = Tare multiplier
param-tare-count-help = How many times the tare is subtracted (assumed). A new module holds 0, which cannot be written back.
param-average-length = Moving average
param-average-length-help = How many samples are averaged. More are steadier, but slower.
param-scaled = Reading
param-scaled-help = The value in the units of the scale.
param-share = Share of the scale
param-share-help = The reading in per cent of the scale.
param-cell-signal = Cell signal
param-cell-signal-help = The bridge's voltage before scaling.
param-take-tare = Take the tare
param-take-tare-help = Makes the present weight the tare.
term-weight = Weight
term-weight-help = In the scale's units, less the tare if that is subtracted.
term-weight-low-help = The weight with no load on the cell; usually 0.
term-weight-high-help = The weight at the cell's full signal; usually its rated load.
choice-excitation-0 = Constant
choice-excitation-1 = Alternating
choice-rate = { $rate } Hz
choice-rate-rejecting = { $rate } Hz (rejects { $hum } Hz)
choice-sensitivity = ±{ $size } mV/V

## pH

param-measurand = Quantity
param-measurand-help = What the electrode measures.
param-thermometer = Temperature sensor
param-thermometer-help = The thermometer in the liquid, if there is one.
param-compensation = Temperature compensation
param-compensation-help = Automatic uses the temperature sensor; manual uses the temperature that you enter.
param-manual-temperature = Manual temperature
param-manual-temperature-help = The liquid's temperature, for manual compensation.
param-iso-voltage = Isopotential point, voltage
param-iso-voltage-help = Ei, from the electrode's data sheet.
param-iso-acidity = Isopotential point, pH
param-iso-acidity-help = pHi, from the electrode's data sheet.
param-acidity = pH or redox
param-acidity-help = The pH, or the redox potential in mV, as Sen.T chooses.
param-temperature = Temperature
param-temperature-help = The temperature of the liquid.
choice-measurand-0 = pH
choice-measurand-1 = Redox potential
choice-thermometer-0 = Pt100
choice-thermometer-1 = Pt1000
choice-thermometer-2 = None
choice-compensation-0 = Automatic
choice-compensation-1 = Manual

## Inductive sensors

param-curve = Sensor curve
param-curve-help = How the reading follows the signal. This program cannot enter a user's curve.
param-comparator = Alarm comparator
param-comparator-help = When the alarm bit of the status word is set.
param-alarm-low = Lower alarm limit
param-alarm-low-help = The lower limit of the alarm comparator.
param-alarm-high = Upper alarm limit
param-alarm-high-help = The upper limit of the alarm comparator.
param-inductance = Mutual inductance
param-inductance-help = The sensor's signal before scaling.
param-inductance-share = Share of the signal range
param-inductance-share-help = The mutual inductance in per cent of its range.
param-share-integer = { param-share }, integer
param-share-integer-help = The same with its point moved right by the decimal places.
param-inductance-integer = { param-inductance }, integer
param-inductance-integer-help = { param-share-integer-help }
param-inductance-share-integer = { param-inductance-share }, integer
param-inductance-share-integer-help = { param-share-integer-help }
term-travel-low-help = The reading at the sensor's lowest signal.
term-travel-high-help = The reading at the sensor's highest signal.
choice-curve-0 = Linear
choice-curve-1 = Quadratic
choice-curve-2 = User's
choice-comparator-1 = Inside the limits
choice-comparator-2 = Outside the limits

## Bits of a status word

sign-raised = { $name }. { $help }
sign-factory = Factory jumper fitted
sign-factory-help = The stored address and line are set aside.
sign-memory = Memory fault
sign-memory-help = Settings may be lost. Check them, and have the module repaired if this recurs.
sign-converter = { status-no-converter }
sign-converter-help = { status-no-converter-help }
sign-refused = Settings refused
sign-refused-help = The last ones written were not applied. Read them again.
sign-out-of-range = Out of range
sign-out-of-range-help = Check the voltage, the current and their transformers.
sign-integer-ratios = Integer ratios in force
sign-integer-ratios-help = The transformer ratios shown here are not the ones in use.
sign-phase-order = Wrong phase order
sign-phase-order-help = Check which phase goes to which terminal.
sign-calibrating = Calibrating
sign-calibrating-help = Readings cannot be trusted until that ends.
sign-sensor = Sensor fault
sign-sensor-help = Check the sensor and its wires.
sign-thermometer = Temperature sensor fault
sign-thermometer-help = { sign-sensor-help }
sign-calibration = { status-bad-calibration }
sign-calibration-help = { status-bad-calibration-help }
sign-invalid = { status-wrong }
sign-invalid-help = { status-wrong-help }
sign-not-ready = { status-not-ready }
sign-not-ready-help = { status-not-ready-help }
sign-too-high = { status-too-high }
sign-too-high-help = Check the sensor and its range.
sign-too-low = { status-too-low }
sign-too-low-help = { sign-too-high-help }
sign-alarm = Alarm
sign-alarm-help = The alarm comparator has tripped.

meter-dcon-quantities = Current and frequency
meter-dcon-phase = Phase P, from 1: voltage, current and the apparent, active and reactive power, all without the ratios; then power factor, frequency, and the voltage and current ratios
