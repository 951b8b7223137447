"""Footprints in a partitioned GeoParquet file, on a cluster. With another `Client`, it spans machines."""

import dask_geopandas
import geopandas
import numpy as np
import shapely
from distributed import Client, LocalCluster
from pictures import draw, save

import rafter


def add_aprons(houses: geopandas.GeoDataFrame) -> geopandas.GeoDataFrame:
    return houses.set_geometry(rafter.offset(houses, houses["apron"], mitre_limit="round"))


if __name__ == "__main__":
    random = np.random.default_rng(1)
    x, y = np.mgrid[0:480:30, 0:240:30].reshape(2, -1)
    width, depth = random.uniform(10, 18, (2, len(x)))
    footprints = shapely.box(x, y, x + width, y + depth) - shapely.box(x, y, x + width / 2, y + depth / 3)
    town = geopandas.GeoDataFrame(
        {"apron": random.uniform(1, 5, len(x))}, geometry=footprints, crs="EPSG:32632"
    )
    dask_geopandas.from_geopandas(town, npartitions=4).to_parquet("footprints.parquet")

    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster),
    ):
        houses = dask_geopandas.read_parquet("footprints.parquet")
        houses.map_partitions(add_aprons).to_parquet("aprons.parquet")

    written = dask_geopandas.read_parquet("aprons.parquet")
    for partition, colour in zip(
        written.partitions, ["#e8b04a", "#8fb8de", "#9ccc9c", "#d99694"], strict=True
    ):
        draw(partition.compute().geometry, color=colour)
    draw(footprints, color="#444")
    save(__file__)
