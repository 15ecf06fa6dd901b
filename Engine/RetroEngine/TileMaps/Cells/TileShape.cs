namespace RetroEngine;

/// <summary>
/// An outline in pixels from the top left of its cell's box, with the tile's flips applied. It may be concave.
/// </summary>
/// <param name="Points">The corners in order, wound either way.</param>
/// <param name="IsClosed">Whether it is a polygon, and not a line of segments.</param>
/// <param name="OneWay">Whether it only stops what comes from above.</param>
internal sealed record TileShape(Vector2[] Points, bool IsClosed, bool OneWay);
