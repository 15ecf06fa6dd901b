namespace RetroEngine.Raster;

/// <summary>Where each mipmap level lies, laid out so that a vector of levels can look its values up at once.</summary>
internal unsafe struct LevelTable
{
    public const int Capacity = 16;

    public fixed float Width[Capacity];
    public fixed float Height[Capacity];
    public fixed int Pitch[Capacity];
    public fixed int Start[Capacity];

    public static LevelTable[] ForTexels(Texture texture)
    {
        var table = GC.AllocateArray<LevelTable>(1, pinned: true);
        for (int level = 0; level < texture.Levels; level++)
        {
            table[0].Set(texture, level, texture.WidthOf(level), texture.StartOf(level));
        }

        return table;
    }

    public void Set(Texture texture, int level, int pitch, int start)
    {
        Width[level] = texture.WidthOf(level);
        Height[level] = texture.HeightOf(level);
        Pitch[level] = pitch;
        Start[level] = start;
    }
}
