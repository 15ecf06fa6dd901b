namespace RetroEngine;

/// <summary>Receives a signal.</summary>
public delegate void SignalHandler(Signal signal);
