namespace RetroEngine.Assets;

/// <summary>A running total that may not pass a limit, so that many small parts cannot add up to too much.</summary>
/// <param name="what">What is counted, as it reads after "too many".</param>
/// <param name="limit">The most that may be spent in all.</param>
internal sealed class Budget(string what, long limit)
{
    private long _spent;

    public void Spend(SourceLocation where, long amount)
    {
        _spent += amount;
        ContentLimits.Check(where, what, _spent, limit);
    }

    public void Spend(string file, long amount) => Spend(new SourceLocation(file), amount);
}
