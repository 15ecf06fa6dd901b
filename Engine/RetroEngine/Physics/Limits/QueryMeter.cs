namespace RetroEngine;

/// <summary>
/// Counts what the queries of a space cost, in steps of about the time of a test of two boxes, and cuts short a job
/// that takes too many. A job is one character's move, one area's look around, or one query.
/// </summary>
internal sealed class QueryMeter
{
    private const int MaxStepsPerJob = 1_000_000;
    private const int StepsPerPair = 16;
    private const int PointsPerWeight = 16;

    private long _deadline;
    private long _weight;

    /// <summary>All the steps so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether the job has used up its steps, so that its queries find nothing more.</summary>
    public bool IsSpent => Steps >= _deadline;

    /// <summary>Whether a job has been cut short since this was last cleared.</summary>
    public bool HasCutShort { get; set; }

    /// <summary>Starts a job that tests each piece that it finds against so many simple hulls.</summary>
    public void Begin(long weight = 1)
    {
        _deadline = Steps + MaxStepsPerJob;
        _weight = weight;
    }

    /// <summary>Starts a job that tests each piece that it finds against all of some hulls.</summary>
    public void Begin(ReadOnlySpan<Hull> hulls)
    {
        long weight = 0;
        foreach (ref readonly var hull in hulls)
        {
            weight += 1 + (hull.Points.Count / PointsPerWeight);
        }

        Begin(weight);
    }

    public void Count(long steps) => Steps += steps;

    public void CountPiece(in Hull hull) => Steps += _weight * (StepsPerPair + hull.Points.Count);

    public void CountPieces(int count) => Steps += _weight * StepsPerPair * count;

    /// <summary>Takes a step, unless the job has none left.</summary>
    public bool TryStep()
    {
        if (IsSpent)
        {
            HasCutShort = true;
            return false;
        }

        Steps++;
        return true;
    }
}
