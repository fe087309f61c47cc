FROM python:3.12-slim

COPY . /source
RUN pip install --no-cache-dir /source && rm -r /source && useradd --create-home netfold

USER netfold
# The compiled kernels are cached here, since the package's own folder is not writable.
ENV NUMBA_CACHE_DIR=/home/netfold/kernels
EXPOSE 8000
CMD ["netfold", "serve", "--host", "0.0.0.0"]
