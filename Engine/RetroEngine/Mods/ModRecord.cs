namespace RetroEngine;

/// <summary>What a run had of mods. An app that is given one as a service loads the same again.</summary>
/// <param name="Active">The mods that were loaded, in order.</param>
/// <param name="Listing">Every mod that was found, as <see cref="ModListing"/> writes them.</param>
internal sealed record ModRecord(IReadOnlyList<RecordedMod> Active, DataList Listing);
