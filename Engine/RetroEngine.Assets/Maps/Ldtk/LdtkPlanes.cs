using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Stacks a layer's tiles in planes, so that drawing plane after plane keeps LDtk's order.</summary>
internal sealed class LdtkPlanes(Budget cells)
{
    private const int MaxPlanes = 256;

    /// <summary>For each cell, the lowest plane that is above all the tiles over it.</summary>
    private readonly CellGrid _heights = new();

    public List<CellGrid> Planes { get; } = [new()];

    /// <summary>Puts a tile in the top left cell of the area that it covers, above all that it overlaps.</summary>
    public void Add(SourceLocation where, Rectangle area, uint cell)
    {
        int height = HeightOver(area);
        ContentLimits.Check(where, "tiles on one cell", height, MaxPlanes);
        if (height == Planes.Count)
        {
            Planes.Add(new CellGrid());
        }

        var plane = Planes[height];
        int chunksBefore = _heights.ChunkCount + plane.ChunkCount;
        plane[area.X, area.Y] = cell;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                _heights[x, y] = (uint)height + 1;
            }
        }

        cells.Spend(where, (_heights.ChunkCount + plane.ChunkCount - chunksBefore) * CellGrid.ChunkCells);
    }

    private int HeightOver(Rectangle area)
    {
        uint height = 0;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                height = Math.Max(height, _heights[x, y]);
            }
        }

        return (int)height;
    }
}
