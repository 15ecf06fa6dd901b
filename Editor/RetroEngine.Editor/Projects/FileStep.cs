namespace RetroEngine.Editor;

/// <summary>One step of a <see cref="FileHistory"/>.</summary>
internal sealed record FileStep(string Name, long Order, Action Apply, Action Revert);
