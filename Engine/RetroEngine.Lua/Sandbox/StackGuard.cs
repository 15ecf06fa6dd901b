namespace RetroEngine.Lua;

/// <summary>
/// Keeps calls that go back and forth between scripts and the engine from overflowing the native stack.
/// </summary>
/// <remarks>
/// Lua allows each state 200 nested C calls of up to 2 KB, so the guard leaves room for that many more.
/// </remarks>
internal sealed class StackGuard
{
    private const int MaxDepth = 24;
    private const int MaxBytes = 256 * 1024;

    private int _depth;
    private nint _outermost;

    public unsafe bool TryEnter()
    {
        byte marker;
        nint here = (nint)(&marker);
        if (_depth == 0)
        {
            _outermost = here;
        }
        else if (_depth >= MaxDepth || _outermost - here >= MaxBytes)
        {
            return false;
        }

        _depth++;
        return true;
    }

    public void Leave() => _depth--;
}
