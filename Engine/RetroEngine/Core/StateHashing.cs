namespace RetroEngine;

/// <summary>Adds a feature's own state to a hash.</summary>
internal delegate void StateHashing(ref StateHasher hasher);
