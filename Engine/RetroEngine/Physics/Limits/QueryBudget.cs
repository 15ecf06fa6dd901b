namespace RetroEngine;

/// <summary>The steps of a <see cref="QueryMeter"/> that one kind of body may take in each tick.</summary>
/// <param name="app">Is warned when they run out.</param>
/// <param name="meter">Counts them.</param>
/// <param name="subject">What takes them, such as "areas".</param>
internal sealed class QueryBudget(App app, QueryMeter meter, string subject)
{
    /// <summary>More than a tick has time for, so a game that keeps its frame rate never comes near.</summary>
    public const int StepsPerTick = 1_000_000;

    public const int TicksSaved = 4;

    private readonly WorkBudget _budget = new(StepsPerTick, TicksSaved);
    private readonly string _warning =
        $"{subject} need more collision tests than a tick allows, so some wait; use fewer, or spread them out";

    private long _start;
    private bool _hasWarned;

    public void Refill()
    {
        _budget.Refill();
        _hasWarned = false;
    }

    /// <summary>Whether a job may run now; if so, <see cref="End"/> must follow it.</summary>
    public bool TryBegin()
    {
        if (_budget.IsSpent && !_hasWarned)
        {
            app.WarnOfLimit(_warning);
            _hasWarned = true;
        }

        _start = meter.Steps;
        return !_budget.IsSpent;
    }

    public void End() => _budget.Spend(meter.Steps - _start);
}
