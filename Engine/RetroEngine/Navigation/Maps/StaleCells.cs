namespace RetroEngine;

/// <summary>The cells of a grid that have to be tested again; at first, all of them.</summary>
internal sealed class StaleCells(Vector2I size)
{
    /// <summary>When a tick has marked the grid so many times over, it is cheaper to give up and test it all.</summary>
    private const int MaxMarksPerCell = 4;

    private readonly bool[] _isListed = new bool[size.X * size.Y];
    private readonly Stack<int> _listed = [];
    private long _marks;

    // Every cell from this one on is stale, whether or not it is listed.
    private int _sweep;

    public bool AreAll => _sweep == 0;

    public bool IsEmpty => _listed.Count == 0 && _sweep == _isListed.Length;

    public void BeginTick() => _marks = 0;

    public void MarkAll() => _sweep = 0;

    /// <summary>Marks a block, which may reach beyond the grid.</summary>
    public void Mark(Vector2I first, Vector2I last)
    {
        _marks++;
        for (int y = Math.Max(first.Y, 0); y <= Math.Min(last.Y, size.Y - 1); y++)
        {
            for (int x = Math.Max(first.X, 0); x <= Math.Min(last.X, size.X - 1); x++)
            {
                _marks++;
                int index = (y * size.X) + x;
                if (!_isListed[index])
                {
                    _isListed[index] = true;
                    _listed.Push(index);
                }
            }
        }

        if (_marks > (long)_isListed.Length * MaxMarksPerCell)
        {
            MarkAll();
        }
    }

    /// <summary>Takes one of the stale cells, of which there must be some.</summary>
    public Vector2I Take()
    {
        if (_listed.TryPop(out int index))
        {
            _isListed[index] = false;
        }
        else
        {
            index = _sweep++;
        }

        return new Vector2I(index % size.X, index / size.X);
    }
}
