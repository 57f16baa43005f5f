# The Python package: its wheel, its tests in an empty environment, and the static checks of Python.
source build.sh
wheel=$(optimised wheel)
optimised test python
python=build/python/test/bin/python

echo "The wheel holds only the package, and runs on a processor without AVX."
$python -m zipfile -l "$wheel" | awk 'NR > 1 && $1 !~ /^common_subtree(-[0-9.]+.dist-info)?\// { print; exit 1 }'
qemu-x86_64 -cpu Nehalem $python -I test/python/only_numpy.py

echo "A missing library is named."
for missing in Boost:libboost-dev Eigen3:libeigen3-dev; do
    said=$(cmake -S . -B build/python/missing --fresh "-DCMAKE_DISABLE_FIND_PACKAGE_${missing%:*}=ON" 2>&1) && exit 1
    grep -q "${missing#*:}" <<<"$said"
done

quietly $python -m pip install --no-compile flake8~=7.0 mypy~=2.5
git ls-files -z '*.py' '*.pyi' | xargs -0 $python -m flake8
git ls-files -z 'libs/*.py' 'libs/*.pyi' |
    xargs -0 $python -m mypy --strict --ignore-missing-imports --cache-dir build/mypy
