namespace RetroEngine;

/// <summary>What reading a value needs, and what it finds along the way.</summary>
internal sealed class ReadContext(AssetStore assets, FaultList? faults = null)
{
    public AssetStore Assets { get; } = assets;

    public FaultList Faults { get; } = faults ?? new FaultList();

    /// <summary>Whether <see cref="StateAttribute"/> fields may be set, as saves and scripts do.</summary>
    public bool AllowsState { get; init; }
}
