package io.qsweep.measurement;

import io.qsweep.mitigation.Device;
import io.qsweep.mitigation.Mitigation;

/** What runs a cost's tests as circuits, and what is done about its noise. */
public record Backend(Device device, Mitigation mitigation) {}
