using Game;

namespace SchemaGen.Benchmarks;

/// <summary>Every optional field of a unit, by name for the peers and by property for the wrappers.</summary>
internal static class UnitFields
{
    public static readonly string[] Flags =
    [
        "bCanPillage", "bCanExplore", "bCanCapture", "bCanTrade", "bCanHeal",
        "bMustPillage", "bMustExplore", "bMustCapture", "bMustTrade", "bMustHeal",
        "bNeverPillage", "bNeverExplore", "bNeverCapture", "bNeverTrade", "bNeverHeal",
        "bAlwaysPillage", "bAlwaysExplore", "bAlwaysCapture", "bAlwaysTrade", "bAlwaysHeal",
    ];

    public static readonly string[] Numbers =
    [
        "iCityAttack", "iCityDefense", "iCityMoves", "iCityCost", "iCitySight",
        "iHillAttack", "iHillDefense", "iHillMoves", "iHillCost", "iHillSight",
        "iForestAttack", "iForestDefense", "iForestMoves", "iForestCost", "iForestSight",
        "iRiverAttack", "iRiverDefense", "iRiverMoves", "iRiverCost", "iRiverSight",
        "iSeaAttack", "iSeaDefense", "iSeaMoves", "iSeaCost", "iSeaSight",
        "iAirAttack", "iAirDefense", "iAirMoves", "iAirCost", "iAirSight",
        "iRoadAttack", "iRoadDefense", "iRoadMoves", "iRoadCost", "iRoadSight",
        "iFortAttack", "iFortDefense", "iFortMoves", "iFortCost", "iFortSight",
    ];

    public static long Sum(UnitInfo u) =>
        Of(u.BCanPillage) + Of(u.BCanExplore) + Of(u.BCanCapture) + Of(u.BCanTrade) + Of(u.BCanHeal) +
        Of(u.BMustPillage) + Of(u.BMustExplore) + Of(u.BMustCapture) + Of(u.BMustTrade) + Of(u.BMustHeal) +
        Of(u.BNeverPillage) + Of(u.BNeverExplore) + Of(u.BNeverCapture) + Of(u.BNeverTrade) + Of(u.BNeverHeal) +
        Of(u.BAlwaysPillage) + Of(u.BAlwaysExplore) + Of(u.BAlwaysCapture) + Of(u.BAlwaysTrade) + Of(u.BAlwaysHeal) +
        Of(u.ICityAttack) + Of(u.ICityDefense) + Of(u.ICityMoves) + Of(u.ICityCost) + Of(u.ICitySight) +
        Of(u.IHillAttack) + Of(u.IHillDefense) + Of(u.IHillMoves) + Of(u.IHillCost) + Of(u.IHillSight) +
        Of(u.IForestAttack) + Of(u.IForestDefense) + Of(u.IForestMoves) + Of(u.IForestCost) + Of(u.IForestSight) +
        Of(u.IRiverAttack) + Of(u.IRiverDefense) + Of(u.IRiverMoves) + Of(u.IRiverCost) + Of(u.IRiverSight) +
        Of(u.ISeaAttack) + Of(u.ISeaDefense) + Of(u.ISeaMoves) + Of(u.ISeaCost) + Of(u.ISeaSight) +
        Of(u.IAirAttack) + Of(u.IAirDefense) + Of(u.IAirMoves) + Of(u.IAirCost) + Of(u.IAirSight) +
        Of(u.IRoadAttack) + Of(u.IRoadDefense) + Of(u.IRoadMoves) + Of(u.IRoadCost) + Of(u.IRoadSight) +
        Of(u.IFortAttack) + Of(u.IFortDefense) + Of(u.IFortMoves) + Of(u.IFortCost) + Of(u.IFortSight);

    public static long Of(bool? flag) => flag == true ? 1 : 0;

    public static long Of(int? number) => number ?? 0;
}
