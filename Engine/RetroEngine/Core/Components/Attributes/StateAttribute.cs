namespace RetroEngine;

/// <summary>
/// Marks a field that systems fill in as the game runs. Scripts and saves see it; scene files do not set it.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class StateAttribute : Attribute;
